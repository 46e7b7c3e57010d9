import type {Processor} from 'ngx-audio-graph/internal';

/**
 * A gate, and with the option `ducks` a ducker. `amount` goes to 1 in a straight line over `attack` once a sample is
 * over the threshold, and back over `release` when none has been for `hold`. A gate listens to its own channels, and
 * its gain is `amount`. A ducker listens to `sidechain`, and its gain goes from 1 to `level`.
 *
 * The sidechain is a param, because only a node with one input puts out as many channels as it is given.
 */
export const GATE_PROCESSOR: Processor = {
  name: 'ngx-audio-graph-gate',
  code: `registerProcessor('ngx-audio-graph-gate', class extends AudioWorkletProcessor {
  static parameterDescriptors = ['threshold', 'attack', 'hold', 'release', 'ended']
    .map((name) => ({name, automationRate: 'k-rate'}))
    .concat({name: 'level'}, {name: 'sidechain'});
  gains = new Float32Array(128);
  amount = 0;
  wait = 0;
  constructor({processorOptions}) {
    super();
    this.ducks = processorOptions.ducks;
  }
  process([input], [output], {threshold, attack, hold, release, level, sidechain, ended}) {
    const least = 10 ** (threshold[0] / 20);
    const up = 1 / Math.max(1, attack[0] * sampleRate);
    const down = 1 / Math.max(1, release[0] * sampleRate);
    let {gains, ducks, amount, wait} = this;
    const heard = ducks ? [sidechain] : input;
    for (let i = 0; i < 128; i++) {
      for (let channel = 0; channel < heard.length; channel++) {
        const samples = heard[channel];
        if (Math.abs(samples[samples.length > 1 ? i : 0]) > least) wait = 1 + Math.max(0, Math.round(hold[0] * sampleRate));
      }
      amount = wait ? (wait--, Math.min(1, amount + up)) : Math.max(0, amount - down);
      gains[i] = ducks ? 1 + amount * (level[level.length > 1 ? i : 0] - 1) : amount;
    }
    output.forEach((to, channel) => {
      const from = input[channel];
      for (let i = 0; i < 128; i++) to[i] = from ? from[i] * gains[i] : 0;
    });
    this.amount = amount;
    this.wait = wait;
    return !ended[0];
  }
});`,
};
