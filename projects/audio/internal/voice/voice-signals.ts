import {signal} from '@angular/core';
import {type MovingSignal, movingSignal} from '../clock/moving-signal';
import type {Seconds} from '../platform/units';
import type {VoiceState} from './voice';
import type {VoiceNodes} from './voice-nodes';

/** What a voice shows of itself. It is made when it is first asked for: most voices are fired and forgotten. */
export class VoiceSignals {
  readonly state = signal<VoiceState>('pending');
  readonly duration = signal<Seconds>(0);
  readonly buffering = signal(false);
  readonly buffered = signal<Seconds>(0);
  readonly position: MovingSignal<Seconds>;
  readonly finished: Promise<void>;
  #onFinish!: () => void;

  constructor(
    private readonly nodes: VoiceNodes,
    context: BaseAudioContext,
  ) {
    this.position = movingSignal(
      context,
      // Audio that grows is waited for at its end.
      () => Math.min(nodes.positionAt(context.currentTime), nodes.audio?.duration ?? Infinity),
      () => !!nodes.segment,
      (span) => nodes.steadyRate(span),
    );
    this.finished = new Promise((resolve) => (this.#onFinish = resolve));
  }

  /** @param lastDuration Stands in once the voice has let go of its audio. */
  refresh(state: VoiceState, lastDuration: Seconds = 0): void {
    const {audio} = this.nodes;
    this.state.set(state);
    this.duration.set(audio?.duration ?? lastDuration);
    this.buffering.set(state === 'playing' ? !!audio?.isBuffering : state === 'pending' && !audio);
    this.buffered.set(audio?.buffered ?? audio?.duration ?? 0);
    this.position.refresh();
    if (state === 'stopped' || state === 'ended') this.#onFinish();
  }
}
