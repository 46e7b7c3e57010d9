import type {Seconds} from 'ngx-audio-graph';
import {automate, DECLICK, isFirefox} from 'ngx-audio-graph/internal';

interface ControlledParam {
  /** It is silent from then on, and needs no more changes. */
  readonly until: Seconds;
  move(value: number, time?: Seconds): void;
}

/** A wheel or a fader of a MIDI channel, and the params that follow it. */
export class Control {
  /** The value now, and then those that are planned. */
  private readonly steps: {readonly time: Seconds; readonly value: number}[];
  private readonly followers = new Set<ControlledParam>();

  constructor(value: number) {
    this.steps = [{time: 0, value}];
  }

  /** @param time No earlier than in the last call. Now by default. */
  set(value: number, time?: Seconds): void {
    const {steps, followers} = this;
    if (value === steps.at(-1)!.value) return;
    if (time === undefined) steps.length = 0;
    steps.push({time: time ?? 0, value});
    for (const follower of followers) {
      if (follower.until < (time ?? 0)) followers.delete(follower);
      else follower.move(value, time);
    }
  }

  /** Moves its followers anew from a time on. Call it when what they make of its values has changed. */
  repeat(from: Seconds): void {
    for (const {value, time} of this.steps.slice(this.indexAt(from))) {
      for (const follower of this.followers) follower.move(value, Math.max(from, time));
    }
  }

  /** Drops the values that no longer matter from this time on. */
  forget(time: Seconds): void {
    this.steps.splice(0, this.indexAt(time));
  }

  /**
   * Makes a param follow it between two times.
   * @param scale Gives the param's value for the control's.
   * @returns What lets it go.
   */
  drive(
    context: BaseAudioContext,
    param: AudioParam,
    scale: (value: number) => number,
    from: Seconds = 0,
    until: Seconds = Infinity,
  ): () => void {
    const follower: ControlledParam = {
      until,
      move: (value, time) => automate(context, param, {value: scale(value), duration: DECLICK, mode: 'linear'}, time),
    };
    const [first, ...later] = this.steps.slice(this.indexAt(from));
    param.value = scale(first.value);
    for (const {value, time} of later) follower.move(value, time);
    this.followers.add(follower);
    return () => this.followers.delete(follower);
  }

  private indexAt(time: Seconds): number {
    return Math.max(
      0,
      this.steps.findLastIndex((step) => step.time <= time),
    );
  }
}

/**
 * Firefox clicks when a source leaves a rate of exactly 1, because only then does it start its resampler. There, a
 * note that may be bent stays a tenth of a cent away. Other engines would lose treble by that.
 */
export function centsOffUnity(): number {
  return isFirefox() ? 0.1 : 0;
}

/** Makes a source follow a pitch wheel. @returns What lets it go. */
export function bendSource({context, detune}: AudioBufferSourceNode | OscillatorNode, bend: Control): () => void {
  return bend.drive(context, detune, (cents) => cents + centsOffUnity());
}

/** What the notes of a MIDI channel can follow. One that is missing stays at rest. */
export interface Controls {
  /** The pitch wheel and the channel's tuning, in cents. */
  readonly bend?: Control;
  /** The modulation wheel and the channel's pressure, each from 0 to 1, added up. */
  readonly vibrato?: Control;
  /** From -1 (left) to 1 (right). */
  readonly pan?: Control;
  /** A gain, from the volume and the expression. */
  readonly level?: Control;
}
