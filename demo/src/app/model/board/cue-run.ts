import {signal} from '@angular/core';
import type {PadVoice} from './pad-player';
import type {Playback} from './playback';
import type {Cue} from './schema';

/** One playing of a cue, from its wait to the end of its sound. */
export class CueRun {
  private rest?: PadVoice;

  /** Whether it has been told to end, though it may still be fading. */
  isCancelled = false;
  readonly waiting = signal(false);
  /** Several for a scene, and none for a cue that only acts on others. */
  readonly playbacks = signal<readonly Playback[]>([]);

  constructor(
    readonly listId: string,
    readonly cue: Cue,
  ) {}

  /** Resolves with whether the cue is still to start. */
  async waitFor(rest: PadVoice | undefined): Promise<boolean> {
    this.rest = rest;
    this.waiting.set(true);
    await rest?.finished;
    this.waiting.set(false);
    return !this.isCancelled && rest?.state() === 'ended';
  }

  /** Resolves with whether it ran to its end. A cue with no sound of its own lasts until those that it `ended` are silent. */
  async finish(ended: readonly Playback[]): Promise<boolean> {
    const own = this.playbacks();
    const playedOut = await Promise.all((own.length ? own : ended).map(({finished}) => finished));
    return !this.isCancelled && (!own.length || playedOut.every(Boolean));
  }

  /** Without `fadeSeconds`, each sound takes its pad's fade out. */
  end(fadeSeconds?: number): void {
    this.isCancelled = true;
    this.rest?.stop();
    for (const playback of this.playbacks()) playback.end(fadeSeconds);
  }
}
