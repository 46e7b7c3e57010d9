import {signal} from '@angular/core';
import {Control} from '../playing/controls';

/** What the user changes in a song. */
export class SongMix {
  /** In semitones. */
  transpose = 0;
  readonly muted = signal<readonly number[]>([]);
  /** For each channel from 1, whether it is heard: 1 or 0. */
  readonly gates = Array.from({length: 17}, () => new Control(1));

  /** Throws the cure. */
  mute(channels: unknown): void {
    const isChannel = (channel: number): boolean => Number.isInteger(channel) && channel >= 1 && channel <= 16;
    if (!Array.isArray(channels) || !channels.every(isChannel)) throw new Error('Use a list of channels from 1 to 16.');
    this.muted.set([...channels]);
    this.gates.forEach((gate, channel) => gate.set(channels.includes(channel) ? 0 : 1));
  }
}
