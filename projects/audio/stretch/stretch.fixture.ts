import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioTransportModule} from 'ngx-audio-graph/transport';
import {bufferOf, RATE} from '../testing/template.fixture';
import {WebAudioStretchModule} from './stretch-module';

export const imports = [WebAudioStretchModule, WebAudioPlayerModule, WebAudioTransportModule];

const wave = (frame, hertz) => 0.5 * Math.sin((2 * Math.PI * hertz * frame) / RATE);

export const tone = (seconds, hertz = 440) => bufferOf(seconds * RATE, (frame) => wave(frame, hertz));

/** A beep of 20 ms in the middle of each quarter of a second. */
export const beeps = (seconds) =>
  bufferOf(seconds * RATE, (frame) => {
    const distance = (((frame / RATE) % 0.25) - 0.125) / 0.01;
    return Math.abs(distance) < 1 ? wave(frame, 2000) * Math.cos((distance * Math.PI) / 2) : 0;
  });

const part = ({samples}, from, to) => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));

/** How far the pitch is from a frequency, by the first and last upward crossing of zero. */
export function centsOff(audio, hertz, from, to) {
  const samples = part(audio, from, to);
  const crossings = [...samples.keys()].filter((at) => at && samples[at - 1] < 0 && samples[at] >= 0);
  return Math.abs(1200 * Math.log2(((crossings.length - 1) * RATE) / (crossings.at(-1) - crossings[0]) / hertz));
}

/** The time at which the energy of a stretch is centred. */
export function centreOf(audio, from, to) {
  const power = part(audio, from, to).map((sample) => sample * sample);
  return from + power.reduce((sum, one, at) => sum + one * at, 0) / power.reduce((sum, one) => sum + one) / RATE;
}

/** The lowest and highest peak among windows of 10 ms. */
export function levelsOf(audio, from, to) {
  const peaks = Array.from({length: Math.floor((to - from) / 0.01)}, (_, index) =>
    Math.max(...part(audio, from + index * 0.01, from + (index + 1) * 0.01).map(Math.abs)),
  );
  return [Math.min(...peaks), Math.max(...peaks)];
}
