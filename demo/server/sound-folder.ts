import {type FSWatcher, watch} from 'node:fs';
import {realpath, stat} from 'node:fs/promises';
import {basename} from 'node:path';
import type {FolderBank, FolderSound} from '../src/app/live/hosting/protocol';
import {byName, FolderScan, isHidden, isSound, locateSound, SCAN_LIMITS, type ScanLimits} from './folder-scan';
import {Refusal} from './refusal';

/** Changes are taken up at this pace, however many there are: a file that is being recorded never comes to rest. */
const LOOK_MS = 500;
/** After a reading, the folder is left alone for this many times as long, since presses share the thread. */
const REST = 3;

/** The folder given as `--sounds`: its audio files as banks, kept current with one watch for each folder read. */
export class SoundFolder {
  banks: FolderBank[] = [];
  private watchers: FSWatcher[] = [];
  private changed = true;
  /** Which folder was at the root's path when it was last read. */
  private identity?: string;
  private readonly warned = new Set<string>();
  private looking?: Promise<void>;
  private timer?: NodeJS.Timeout;

  private constructor(
    readonly root: string,
    private readonly onChange: (banks: FolderBank[]) => void,
    private readonly limits: ScanLimits,
  ) {}

  static async open(
    path: string,
    onChange: (banks: FolderBank[]) => void,
    limits: ScanLimits = SCAN_LIMITS,
  ): Promise<SoundFolder> {
    const folder = new SoundFolder(await realpath(path), onChange, limits);
    await folder.look();
    return folder;
  }

  /** Where a sound is, relative to the root. All refusals look alike, so that they tell nothing of what lies outside. */
  async locate(path: string): Promise<string> {
    const inside = await locateSound(this.root, path);
    if (!inside) throw new Refusal(404, 'There is no such sound in the folder.');
    return inside;
  }

  async close(): Promise<void> {
    await this.looking;
    clearTimeout(this.timer);
    for (const watcher of this.watchers) watcher.close();
  }

  private async look(): Promise<void> {
    const started = performance.now();
    // No watch tells of a folder that is put back, or of a drive that is plugged in again.
    const stats = await stat(this.root).catch(() => undefined);
    const identity = stats && `${stats.dev} ${stats.ino}`;
    if (this.changed || identity !== this.identity) {
      this.changed = false;
      this.identity = identity;
      await this.read();
    }
    const pause = Math.max(LOOK_MS, REST * (performance.now() - started));
    this.timer = setTimeout(() => (this.looking = this.look()), pause);
  }

  private async read(): Promise<void> {
    // A folder may have been replaced by another of its name, so each reading sets its own watches.
    for (const watcher of this.watchers.splice(0)) watcher.close();
    const scan = new FolderScan(this.root, this.limits, (folder) => this.watch(folder));
    await scan.read();
    if (scan.exceeded) {
      const what = scan.exceeded === 'names' ? 'files' : scan.exceeded;
      this.warnOnce(`${this.root} holds more than ${this.limits[scan.exceeded]} ${what}. The rest are not shown.`);
    }
    const banks = banksOf(scan.sounds, basename(this.root));
    if (JSON.stringify(banks) === JSON.stringify(this.banks)) return;
    this.banks = banks;
    this.onChange(banks);
  }

  private watch(folder: string): void {
    try {
      const watcher = watch(folder, (event, name) => {
        // The folder's own removal comes under its own name, which may be a hidden one.
        if (!name || name === basename(folder)) this.changed = true;
        else if (!isHidden(name) && (event === 'rename' || isSound(name))) this.changed = true;
      });
      this.watchers.push(watcher.on('error', () => (this.changed = true)));
    } catch (error) {
      const {code} = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT') this.warnOnce(`Some changes in ${this.root} may be missed (${code}).`);
    }
  }

  private warnOnce(warning: string): void {
    if (!this.warned.has(warning)) console.warn(warning);
    this.warned.add(warning);
  }
}

function banksOf(sounds: readonly FolderSound[], topName: string): FolderBank[] {
  const banks = new Map<string, FolderBank>();
  for (const sound of sounds) {
    const path = sound.path.includes('/') ? sound.path.split('/')[0] : '';
    if (!banks.has(path)) banks.set(path, {path, name: path || topName, sounds: []});
    banks.get(path)!.sounds.push(sound);
  }
  return [...banks.values()].sort((a, b) => byName(a.path, b.path));
}
