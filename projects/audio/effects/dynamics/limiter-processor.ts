import type {Processor} from 'ngx-audio-graph/internal';

/**
 * Delays the signal by 64 samples, and uses that time to bring the gain down in a straight line before a peak comes out.
 *
 * - `held` drops at once to the gain that a sample needs, and stays there for 25 ms, which is from peak to peak at 20 Hz.
 *   Then it rises by 60 dB a second. A peak that it could outgrow within the delay (`margin`) holds it too.
 * - The gain is the mean of the last 64 values of `held`. None of those is above what the sample that comes out needs.
 * - `top` is the ceiling, rounded down to single precision. The last clamp is for rounding, and for a ceiling that falls.
 * - A sample that is not finite becomes 0, or it would spoil the gain for good.
 */
export const LIMITER_PROCESSOR: Processor = {
  name: 'ngx-audio-graph-limiter',
  code: `registerProcessor('ngx-audio-graph-limiter', class extends AudioWorkletProcessor {
  static parameterDescriptors = ['ceiling', 'ended'].map((name) => ({name, automationRate: 'k-rate'}));
  lines = [];
  recent = new Float32Array(64).fill(1);
  gains = new Float64Array(128);
  sum = 64;
  held = 1;
  wait = 0;
  process([input], [output], {ceiling, ended}) {
    const exact = 10 ** (ceiling[0] / 20);
    const top = Math.fround(Math.fround(exact) > exact ? exact * (1 - 2 ** -24) : exact);
    const rise = 1000 ** (1 / sampleRate);
    const margin = rise ** 64;
    let {lines, recent, gains, sum, held, wait} = this;
    gains.fill(0);
    output.forEach((_, channel) => {
      const line = (lines[channel] ??= new Float32Array(192)).copyWithin(0, 128);
      const from = input[channel];
      for (let i = 0; i < 128; i++) {
        const sample = (line[i + 64] = from && Number.isFinite(from[i]) ? from[i] : 0);
        gains[i] = Math.max(gains[i], Math.abs(sample));
      }
    });
    for (let i = 0; i < 128; i++) {
      const peak = gains[i];
      if (peak > top && peak * held * margin > top) {
        held = Math.min(held, top / peak);
        wait = sampleRate / 40;
      } else if (wait > 0) wait--;
      else held = Math.min(1, held * rise);
      gains[i] = sum / 64;
      sum -= recent[i % 64];
      recent[i % 64] = held;
      sum += recent[i % 64];
    }
    output.forEach((to, channel) => {
      const line = lines[channel];
      for (let i = 0; i < 128; i++) to[i] = Math.max(-top, Math.min(top, line[i] * gains[i]));
    });
    this.sum = sum;
    this.held = held;
    this.wait = wait;
    return !ended[0];
  }
});`,
};
