import {type FSWatcher, watch} from 'chokidar';
import {readdir, realpath, stat} from 'node:fs/promises';
import {basename, isAbsolute, join, relative, sep} from 'node:path';
import type {FolderBank, FolderSound} from '../src/app/live/hosting/protocol';
import {Refusal} from './refusal';

const AUDIO = /\.(aac|aif|aifc|aiff|caf|flac|m4a|m4b|mka|mp3|mp4|oga|ogg|opus|wav|wave|weba|webm)$/i;
/** As many as a board may have pads. */
const MAX_SOUNDS = 5000;
/** Copying a file fires many events: the folder is read once they pause. */
const SETTLE_MS = 200;

const isHidden = (name: string): boolean => name.startsWith('.') || name === '__MACOSX' || name === 'node_modules';
const byName = new Intl.Collator('en', {numeric: true}).compare;

/** The folder given as `--sounds`: its audio files as banks, kept current. */
export class SoundFolder {
  banks: FolderBank[] = [];
  private readonly watcher: FSWatcher;
  private settling?: NodeJS.Timeout;
  private reading: Promise<void> = Promise.resolve();

  private constructor(
    readonly root: string,
    private readonly onChange: (banks: FolderBank[]) => void,
  ) {
    this.watcher = watch(root, {
      ignoreInitial: true,
      followSymlinks: false,
      ignorePermissionErrors: true,
      ignored: (path) => path !== root && isHidden(basename(path)),
    })
      .on('all', () => {
        clearTimeout(this.settling);
        this.settling = setTimeout(() => void this.refresh(), SETTLE_MS);
      })
      .on('error', (error) => console.warn(`Some changes in ${root} may be missed: ${error}`));
  }

  static async open(path: string, onChange: (banks: FolderBank[]) => void): Promise<SoundFolder> {
    const folder = new SoundFolder(await realpath(path), onChange);
    await new Promise<void>((resolve) => folder.watcher.once('ready', resolve));
    await folder.refresh();
    return folder;
  }

  /** Where a sound really is, relative to the root. Links are followed first, so none can lead out. */
  async locate(path: string): Promise<string> {
    const real = await realpath(join(this.root, path)).catch(() => undefined);
    const inside = real ? relative(this.root, real) : '..';
    // `..` counts as hidden. All refusals look alike, so that they tell nothing about what lies outside.
    if (isAbsolute(inside) || !AUDIO.test(inside) || [...inside.split(sep), ...path.split(/[/\\]/)].some(isHidden)) {
      throw new Refusal(404, 'There is no such sound in the folder.');
    }
    return inside;
  }

  async close(): Promise<void> {
    clearTimeout(this.settling);
    await this.watcher.close();
  }

  private refresh(): Promise<void> {
    return (this.reading = this.reading.then(async () => {
      const banks = await this.readBanks();
      if (JSON.stringify(banks) === JSON.stringify(this.banks)) return;
      this.banks = banks;
      this.onChange(banks);
    }));
  }

  private async readBanks(): Promise<FolderBank[]> {
    const banks = new Map<string, FolderBank>();
    let count = 0;
    for await (const sound of this.walk('')) {
      if (++count > MAX_SOUNDS) {
        console.warn(`${this.root} holds more than ${MAX_SOUNDS} sounds. The rest are not shown.`);
        break;
      }
      const path = sound.path.includes('/') ? sound.path.split('/')[0] : '';
      if (!banks.has(path)) banks.set(path, {path, name: path || basename(this.root), sounds: []});
      banks.get(path)!.sounds.push(sound);
    }
    return [...banks.values()].sort((a, b) => byName(a.path, b.path));
  }

  /** A file that vanishes, cannot be read or leads outside is left out, and the rest are still listed. */
  private async *walk(directory: string): AsyncGenerator<FolderSound> {
    const entries = await readdir(join(this.root, directory), {withFileTypes: true}).catch(() => []);
    for (const entry of entries.filter(({name}) => !isHidden(name)).sort((a, b) => byName(a.name, b.name))) {
      const path = directory + entry.name;
      if (entry.isDirectory()) yield* this.walk(`${path}/`);
      else if (AUDIO.test(path)) {
        const stats = await this.locate(path)
          .then((inside) => stat(join(this.root, inside)))
          .catch(() => undefined);
        if (stats?.isFile() && stats.size) yield {path, size: stats.size, modified: Math.round(stats.mtimeMs)};
      }
    }
  }
}
