import type {Dirent} from 'node:fs';
import {opendir, realpath, stat} from 'node:fs/promises';
import {isAbsolute, join, relative, sep} from 'node:path';
import type {FolderSound} from '../src/app/live/hosting/protocol';
import {AUDIO_FILE} from '../src/app/model/board/extensions';

/** How much of a folder is read. Names are those of files and folders of any kind. */
export type ScanLimits = Record<'sounds' | 'folders' | 'names', number>;

/** As many sounds as a board may have pads. */
export const SCAN_LIMITS: ScanLimits = {sounds: 5000, folders: 5000, names: 50_000};

export const byName = new Intl.Collator('en', {numeric: true}).compare;
export const isSound = (name: string): boolean => AUDIO_FILE.test(name);
export const isHidden = (name: string): boolean =>
  name.startsWith('.') || name === '__MACOSX' || name === 'node_modules';

/** Where a sound really is, relative to the root. Links are followed first, so none can lead out. */
export async function locateSound(root: string, path: string): Promise<string | undefined> {
  const real = await realpath(join(root, path)).catch(() => undefined);
  // `..` counts as hidden.
  const inside = real ? relative(root, real) : '..';
  const isShown = !isAbsolute(inside) && ![...inside.split(sep), ...path.split(/[/\\]/)].some(isHidden);
  return isShown && isSound(inside) ? inside : undefined;
}

/** One reading of a folder. What vanishes, cannot be read or leads outside is left out, and the rest is listed. */
export class FolderScan {
  readonly sounds: FolderSound[] = [];
  /** The limit that cut the reading short. */
  exceeded?: keyof ScanLimits;
  private readonly left: ScanLimits;

  /** `onEnter` is told of each folder just before it is read. */
  constructor(
    private readonly root: string,
    limits: ScanLimits,
    private readonly onEnter: (folder: string) => void,
  ) {
    this.left = {...limits};
  }

  async read(folder = ''): Promise<void> {
    if (this.exceeded || !this.take('folders')) return;
    this.onEnter(join(this.root, folder));
    for (const entry of await this.entriesOf(folder)) {
      if (entry.isDirectory()) await this.read(`${folder}${entry.name}/`);
      else if (this.take('sounds')) await this.add(folder + entry.name, entry);
      else return;
    }
  }

  private async entriesOf(folder: string): Promise<Dirent[]> {
    const entries: Dirent[] = [];
    try {
      // Unlike `readdir`, this can stop part of the way.
      for await (const entry of await opendir(join(this.root, folder), {bufferSize: 256})) {
        if (!this.take('names')) break;
        if (!isHidden(entry.name) && (entry.isDirectory() || isSound(entry.name))) entries.push(entry);
      }
    } catch {
      // The folder has gone, or is not ours to read.
    }
    return entries.sort((a, b) => byName(a.name, b.name));
  }

  private async add(path: string, entry: Dirent): Promise<void> {
    const inside = entry.isSymbolicLink() ? await locateSound(this.root, path) : path;
    const stats = inside ? await stat(join(this.root, inside)).catch(() => undefined) : undefined;
    if (stats?.isFile() && stats.size) this.sounds.push({path, size: stats.size, modified: Math.round(stats.mtimeMs)});
  }

  private take(kind: keyof ScanLimits): boolean {
    if (this.left[kind]-- > 0) return true;
    this.exceeded ??= kind;
    return false;
  }
}
