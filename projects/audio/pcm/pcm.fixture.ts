import {render} from '../testing/template.fixture';
import {WebAudioPcmModule} from './pcm-module';

export const imports = [WebAudioPcmModule];

export const sine = (frequency, rate, length, level = 0.5) =>
  Float32Array.from({length}, (_, frame) => level * Math.sin((2 * Math.PI * frequency * frame) / rate));

export const steady = (length, level = 0.5) => new Float32Array(length).fill(level);

/** Cuts a typed array into pieces of these lengths, in turn. */
export function cut(whole, ...lengths) {
  const pieces = [];
  for (let at = 0; at < whole.length; at += pieces.at(-1).length) {
    pieces.push(whole.slice(at, at + lengths[pieces.length % lengths.length]));
  }
  return pieces;
}

/** The level of the sine of this frequency that fits the samples best, and how many decibels weaker all else is. */
export function fitSine(samples, frequency, rate) {
  const waves = [Math.sin, Math.cos].map((wave) =>
    Float64Array.from(samples, (_, frame) => wave((2 * Math.PI * frequency * frame) / rate)),
  );
  const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
  const [[ss, sc], [, cc]] = waves.map((a) => waves.map((b) => dot(a, b)));
  const [xs, xc] = waves.map((wave) => dot(wave, samples));
  const [a, b] = [xs * cc - xc * sc, xc * ss - xs * sc].map((part) => part / (ss * cc - sc * sc));
  const rest = Float64Array.from(samples, (sample, at) => sample - a * waves[0][at] - b * waves[1][at]);
  const level = Math.hypot(a, b);
  return {level, purity: 10 * Math.log10((level * level) / 2 / (dot(rest, rest) / rest.length))};
}

/** Renders a `waPcmPlayer`. Each step gets it at the start of that block of 128 samples. */
export function renderPcm(attributes, steps, options = {}) {
  const at = Object.entries(steps).map(([blocks, run]) => ({
    time: (blocks * 128) / (options.sampleRate ?? 48000),
    run: (host) => void run(host.ref('speech'), host),
  }));
  return render(`<i #speech="PcmPlayer" waPcmPlayer ${attributes}></i>`, {imports, at, ...options});
}
