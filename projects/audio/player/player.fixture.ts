import {bufferOf, mount, RATE, render} from '../testing/template.fixture';
import {WebAudioPlayerModule} from './player-module';

/** How many samples a stop, a pause or a seek takes. */
export const RAMP = 240;
/** The tolerance at another rate: Firefox's resampler is 0.07 % too loud. */
export const RESAMPLED = 2e-4;
export const frames = (count) => count / RATE;
/** Each sample is its own place in the file, in seconds, so that the output shows what was played. */
export const ruler = (length = 9600) => bufferOf(length, (frame) => frame / RATE);
export const steady = (length = 9600, level = 1) => bufferOf(length, () => level);
/** 0 before `start`, 1 from `length` samples after it. */
export const rise = (frame, start, length = RAMP) => Math.max(0, Math.min(1, (frame - start) / length));

export const renderPlayer = (template, options = {}) =>
  render(template, {...options, imports: [WebAudioPlayerModule, ...(options.imports ?? [])]});
export const mountPlayer = (template, options = {}) =>
  mount(template, {...options, imports: [WebAudioPlayerModule, ...(options.imports ?? [])]});

/** Renders one sound. `steps` maps a sample, a multiple of 128, to what is done to the sound there. */
export function renderSound(source, steps, {inputs = '', state, ...options} = {}) {
  const at = Object.entries(steps).map(([frame, step]) => ({
    time: frames(frame),
    ...(typeof step === 'function' ? {run: (host) => void step(host.ref('sound'), host)} : {set: step}),
  }));
  const template = `<ng-container #sound="Sound" [waSound]="source" ${inputs} />`;
  return renderPlayer(template, {...options, state: {source, ...state}, at});
}

/** Renders one voice that starts at once. */
export function renderVoice(source, playOptions, steps = {}, options = {}) {
  let voice;
  const later = Object.entries(steps).map(([frame, step]) => [frame, () => step(voice)]);
  const start = (sound) => {
    voice = sound.play(options.clip, playOptions);
    steps[0]?.(voice);
  };
  return renderSound(source, {...Object.fromEntries(later), 0: start}, options);
}
