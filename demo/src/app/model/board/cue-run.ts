import {signal} from '@angular/core';
import type {PadVoice} from './pad-player';
import type {Playback} from './playback';
import type {Cue} from './schema';

/** One playing of a cue, from its wait to the end of its sound. */
export class CueRun {
  private rest?: PadVoice;

  /** Whether it has been told to end, though it may still be fading. */
  isCancelled = false;
  /** Whether its wait is yet to pass. */
  readonly waiting = signal(true);
  /** Several for a scene, and none for a cue that only acts on others. */
  readonly playbacks = signal<readonly Playback[]>([]);

  /** @param following The cues that the same Go set off, and that are to start after this one. */
  constructor(
    readonly listId: string,
    public cue: Cue,
    public following: readonly Cue[],
  ) {}

  /** Resolves with whether all of the time has passed. */
  async sitOut(rest: PadVoice | undefined): Promise<boolean> {
    this.rest = rest;
    await rest?.finished;
    return !this.isCancelled && rest?.state() === 'ended';
  }

  /** Resolves with whether its sounds ran to their ends. */
  async playOut(): Promise<boolean> {
    const playedOut = await Promise.all(this.playbacks().map(({finished}) => finished));
    return !this.isCancelled && playedOut.every(Boolean);
  }

  /** Drops what has yet to start, and leaves what sounds. */
  callOff(): void {
    this.following = [];
    if (this.waiting()) this.end();
  }

  /** Without `fadeSeconds`, each sound takes its pad's fade out. */
  end(fadeSeconds?: number): void {
    this.isCancelled = true;
    this.rest?.stop();
    for (const playback of this.playbacks()) playback.end(fadeSeconds);
  }
}
