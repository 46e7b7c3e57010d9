import {signal} from '@angular/core';
import type {Rest} from './pad-player';
import type {Outcome, Playback} from './playback';
import type {Cue} from './schema';

/** One playing of a cue, from its wait to the end of its sound. */
export class CueRun {
  private readonly rest = signal<Rest | undefined>(undefined);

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

  /** The seconds that are left of its wait. It reads a signal that moves with the clock. */
  waitLeft(): number {
    return Math.max(0, this.cue.wait - (this.rest()?.position() ?? 0));
  }

  async sitOut(rest: Rest | undefined): Promise<Outcome> {
    this.rest.set(rest);
    await rest?.finished;
    return !this.isCancelled && rest?.state() === 'ended' ? 'ended' : 'stopped';
  }

  /** Resolves when its sounds are over. It has failed only if all of them have. */
  async playOut(): Promise<Outcome> {
    const playbacks = this.playbacks();
    const outcomes = await Promise.all(playbacks.map(({finished}) => finished));
    if (this.isCancelled) return 'stopped';
    if (playbacks !== this.playbacks()) return this.playOut();
    if (outcomes.length && outcomes.every((outcome) => outcome === 'failed')) return 'failed';
    return (['stopped', 'skipped'] as const).find((outcome) => outcomes.includes(outcome)) ?? 'ended';
  }

  /** One of its pads that is started again by hand is still its own. */
  adopt(playback: Playback): void {
    const index = this.playbacks().findIndex(
      ({padId, ending, isOver}) => padId === playback.padId && (ending || isOver),
    );
    if (index >= 0 && !this.isCancelled) this.playbacks.update((playbacks) => playbacks.with(index, playback));
  }

  /** Drops what has yet to start, and leaves what sounds. */
  callOff(): void {
    this.following = [];
    if (this.waiting()) this.end();
  }

  /** Without `fadeSeconds`, each sound takes its pad's fade out. */
  end(fadeSeconds?: number): void {
    this.isCancelled = true;
    this.rest()?.stop();
    for (const playback of this.playbacks()) playback.end(fadeSeconds);
  }
}
