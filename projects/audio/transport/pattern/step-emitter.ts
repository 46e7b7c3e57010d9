import type {DestroyRef} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {afterPlanning, atAudioTime, isLive, LazyOutput} from 'ngx-audio-graph/internal';
import {LEAD} from '../engine/follower';
import type {ElapsedBeats} from '../time/tempo-map';
import {EPSILON} from '../time/quarters';
import type {StepEvent} from './steps';

export interface DueStep extends StepEvent<unknown> {
  readonly elapsed: ElapsedBeats;
}

/** Less than the lead, so that no edit or tempo changes a step that has been emitted. */
const AHEAD: Seconds = LEAD - 0.01;

/** Emits each step once, just before it is heard. What users do with it cannot be taken back. */
export class StepEmitter {
  readonly output: LazyOutput<StepEvent<unknown>>;
  /** The steps up to here have been emitted. */
  emittedUntil: ElapsedBeats = -1;
  private alarm?: {readonly when: Seconds; readonly cancel: () => void};

  /** @param steps Those that are planned, in order. */
  constructor(
    private readonly context: BaseAudioContext,
    destroyRef: DestroyRef,
    private readonly steps: () => readonly DueStep[],
  ) {
    this.output = new LazyOutput(destroyRef, () => {
      // A listener that comes late is emitted only of what is still to come.
      const past = steps().findLast(({when}) => when < context.currentTime);
      this.emittedUntil = past?.elapsed ?? -1;
      if (steps().length) afterPlanning(context, () => this.update());
      return () => this.update();
    });
  }

  isWaiting({elapsed}: DueStep): boolean {
    return this.output.observed && elapsed > this.emittedUntil + EPSILON;
  }

  /** Call it when the planned steps have changed. */
  update(): void {
    const {context} = this;
    const when = this.next()?.when;
    if (when === this.alarm?.when) return;
    this.alarm?.cancel();
    this.alarm = undefined;
    if (when === undefined) return;
    // A render outruns any alarm, so its steps are emitted as they are planned.
    if (!isLive(context)) return afterPlanning(context, () => this.emitUntil(Infinity));
    const ring = (): void => this.emitUntil(Math.max(when, context.currentTime + AHEAD));
    this.alarm = {when, cancel: atAudioTime(context, when - AHEAD, ring)};
  }

  private next(): DueStep | undefined {
    return this.output.observed ? this.steps().find((step) => this.isWaiting(step)) : undefined;
  }

  private emitUntil(until: Seconds): void {
    this.alarm = undefined;
    try {
      // A listener may stop the transport, so each is looked for afresh.
      for (let step = this.next(); step && step.when <= until; step = this.next()) {
        const {index, value, when, elapsed} = step;
        this.emittedUntil = elapsed;
        this.output.emit({index, value, when});
      }
    } finally {
      this.update();
    }
  }
}
