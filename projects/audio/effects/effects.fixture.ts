import {bufferOf, OUT, RATE, render} from '../testing/template.fixture';
import {WebAudioEffectsModule} from './public-api';

/** Renders one sample of 1, or `state.sound`, through an effect. */
export function through(attributes, {state, imports = [], beside = '', ...options} = {}) {
  return render(
    `<ng-container waAudioBufferSourceNode [buffer]="sound" autoplay>
      <ng-container #effect="AudioNode" ${attributes}>${OUT}</ng-container>
    </ng-container>${beside}`,
    {
      state: {sound: bufferOf(256, (frame) => +!frame), ...state},
      imports: [WebAudioEffectsModule, ...imports],
      ...options,
    },
  );
}

export const sine = (frequency, time) => Math.sin(2 * Math.PI * frequency * time);
export const fromDecibels = (decibels) => 10 ** (decibels / 20);

/** Renders a signal, given as a function of time, frame and channel, through an effect. */
export function signalThrough(attributes, signal, {seconds = 0.1, channels = 1, state, ...options} = {}) {
  const sound = bufferOf(
    Math.round(seconds * RATE),
    (frame, channel) => signal(frame / RATE, frame, channel),
    channels,
  );
  return through(attributes, {seconds, channels, state: {sound, ...state}, ...options});
}

/** The sum of the samples: what an impulse amounts to, however it is smeared between them. */
export const area = ({samples}) => samples.reduce((sum, sample) => sum + sample, 0);
export const energy = ({samples}) => samples.reduce((sum, sample) => sum + sample * sample, 0);
