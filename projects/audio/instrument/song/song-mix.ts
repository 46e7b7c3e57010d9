import {signal, untracked} from '@angular/core';

/** What the user changes in a song. */
export class SongMix {
  /** In semitones. */
  transpose = 0;
  readonly muted = signal<readonly number[]>([]);
  /** Told when other channels are muted. */
  readonly watchers = new Set<() => void>();

  isMuted(channel: number): boolean {
    return untracked(this.muted).includes(channel);
  }

  /** @throws If the value is wrong. */
  mute(channels: unknown): void {
    const isChannel = (channel: number): boolean => Number.isInteger(channel) && channel >= 1 && channel <= 16;
    if (!Array.isArray(channels) || !channels.every(isChannel)) throw new Error('Use a list of channels from 1 to 16.');
    this.muted.set([...channels]);
    for (const watcher of this.watchers) watcher();
  }
}
