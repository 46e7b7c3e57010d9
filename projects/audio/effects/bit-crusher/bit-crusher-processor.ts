import type {Processor} from 'ngx-audio-graph/internal';

/** Rounds each sample to the nearest step. Silence is one of the steps, so it stays silent. */
export const BIT_CRUSHER_PROCESSOR: Processor = {
  name: 'ngx-audio-graph-bit-crusher',
  code: `registerProcessor('ngx-audio-graph-bit-crusher', class extends AudioWorkletProcessor {
  static parameterDescriptors = ['bits', 'ended'].map((name) => ({name, automationRate: 'k-rate'}));
  process([input], [output], {bits, ended}) {
    const steps = 2 ** (Math.min(24, Math.max(1, bits[0])) - 1);
    output.forEach((to, channel) => {
      const from = input[channel];
      for (let i = 0; i < to.length; i++) to[i] = from ? Math.floor(from[i] * steps + 0.5) / steps : 0;
    });
    return !ended[0];
  }
});`,
};
