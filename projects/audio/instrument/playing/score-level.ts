import type {AudioParamAutomation, Seconds} from 'ngx-audio-graph';
import {automate, soon} from 'ngx-audio-graph/internal';

/** The level of a whole score. Its fade and its fade-out multiply, so that no fade brings back what was to end. */
export class ScoreLevel {
  readonly input: GainNode;
  /** When its fade-out is complete. */
  silentAt: Seconds = Infinity;
  /** It carries the fade-out. */
  readonly output: GainNode;

  constructor(to: AudioNode) {
    this.input = to.context.createGain();
    this.output = to.context.createGain();
    this.input.connect(this.output).connect(to);
  }

  /** @throws If the value is wrong. */
  fade(move: AudioParamAutomation, when: Seconds): void {
    const {context, gain} = this.input;
    automate(context, gain, move, Math.max(when, soon(context)));
  }

  /** The earliest silence wins. */
  fadeOut(duration: Seconds): void {
    const {context, gain} = this.output;
    const time = soon(context);
    if (time + duration >= this.silentAt) return;
    this.silentAt = time + duration;
    automate(context, gain, {value: 0, duration, mode: 'linear'}, time);
  }
}
