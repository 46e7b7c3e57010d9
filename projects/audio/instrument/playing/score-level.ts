import {type AudioParamAutomation, type Seconds, ɵautomate, ɵsoon} from 'ngx-audio-graph';

/** The level of a whole score. Its fade and its fade-out multiply, so that no fade brings back what was to end. */
export class ScoreLevel {
  readonly input: GainNode;
  /** When its fade-out is complete. */
  silentAt: Seconds = Infinity;
  private readonly ending: GainNode;

  constructor(output: AudioNode) {
    this.input = output.context.createGain();
    this.ending = output.context.createGain();
    this.input.connect(this.ending).connect(output);
  }

  /** Throws the cure. */
  fade(move: AudioParamAutomation): void {
    ɵautomate(this.input.context, this.input.gain, move);
  }

  /** The earliest silence wins. */
  fadeOut(duration: Seconds): void {
    const {context, gain} = this.ending;
    const time = ɵsoon(context);
    if (time + duration >= this.silentAt) return;
    this.silentAt = time + duration;
    ɵautomate(context, gain, {value: 0, duration, mode: 'linear'}, time);
  }

  disconnect(): void {
    this.ending.disconnect();
  }
}
