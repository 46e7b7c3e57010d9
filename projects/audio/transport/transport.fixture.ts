import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {render} from '../testing/template.fixture';
import {WebAudioTransportModule} from './transport-module';

/** At 120 bpm, a sixteenth is 1,000 samples and a quarter 4,000. */
export const LOW_RATE = 8000;
export const imports = [WebAudioTransportModule, WebAudioPlayerModule, WebAudioInstrumentModule, WebAudioEffectsModule];

export function flat(length, level = 1, sampleRate = LOW_RATE) {
  const buffer = new AudioBuffer({length, sampleRate});
  buffer.copyToChannel(new Float32Array(length).fill(level), 0);
  return buffer;
}

/** Each sample that is not silent, as its place and its level. With a click for a sound, these are the steps. */
export const clicksIn = ({samples}) =>
  [...samples].flatMap((level, frame) => (Math.abs(level) > 1e-4 ? [[frame, +level.toFixed(3)]] : []));
export const onsetsIn = (audio) => clicksIn(audio).map(([frame]) => frame);
export const once = (frames) => frames.map((frame) => [frame, 1]);

/**
 * Renders a transport `#song` around a template, which has a one-sample `click`.
 * @param steps Maps a sample, a multiple of 128, to what is done to the song there, or to new values of fields.
 */
export function renderSong(inputs, inside, length, steps = {}, {state, around = (song) => song, ...options} = {}) {
  const at = Object.entries(steps).map(([frame, step]) => ({
    time: frame / LOW_RATE,
    ...(typeof step === 'function' ? {run: (host) => void step(host.ref('song'), host)} : {set: step}),
  }));
  return render(around(`<div #song="Transport" waTransport ${inputs}>${inside}</div>`), {
    seconds: length / LOW_RATE,
    sampleRate: LOW_RATE,
    imports,
    state: {click: flat(1), ...state},
    at,
    ...options,
  });
}

export const clicks = (pattern, inputs = '') => `<i [waSound]="click" waPattern="${pattern}" ${inputs}></i>`;
