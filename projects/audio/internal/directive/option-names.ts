// A native constructor passes over an option that it does not know. Use all this only behind `ngDevMode`.
import type {DirectiveHost} from './directive-host';
import type {Options} from './fixed-options';
import {CHANNEL_PROPS} from './native-inputs';
import type {NodeHost} from './node-host';

/** What each constructor takes, apart from its params, its fixed options and those that every node has. */
const OTHER_OPTIONS: Readonly<Record<string, readonly string[] | undefined>> = {
  AnalyserNode: ['fftSize', 'minDecibels', 'maxDecibels', 'smoothingTimeConstant'],
  AudioBufferSourceNode: ['buffer', 'loop', 'loopStart', 'loopEnd'],
  AudioContext: ['sinkId', 'renderSizeHint'],
  AudioWorkletNode: ['outputChannelCount', 'parameterData', 'processorOptions'],
  BiquadFilterNode: ['type'],
  ConvolverNode: ['buffer', 'disableNormalization'],
  IIRFilterNode: ['feedforward', 'feedback'],
  MediaElementAudioSourceNode: ['mediaElement'],
  MediaStreamAudioSourceNode: ['mediaStream'],
  MediaStreamTrackAudioSourceNode: ['mediaStreamTrack'],
  OfflineAudioContext: ['renderSizeHint'],
  OscillatorNode: ['type', 'periodicWave'],
  PannerNode: [
    'panningModel',
    'distanceModel',
    'refDistance',
    'maxDistance',
    'rolloffFactor',
    'coneInnerAngle',
    'coneOuterAngle',
    'coneOuterGain',
  ],
  WaveShaperNode: ['curve', 'oversample'],
};

/** By the selector, because one native class may stand in for another. */
function otherOptions(selector: string): readonly string[] {
  return OTHER_OPTIONS[selector.replace(/^wa/, '')] ?? [];
}

function refuseUnknown(host: DirectiveHost, options: Options, known: readonly string[]): void {
  for (const name of Object.keys(options).filter((name) => !known.includes(name))) {
    host.later(() => host.fail(`has no option "${name}" for *waNodeOptions`, `Use ${known.join(', ')}.`));
  }
}

export function checkNodeOptions(host: NodeHost): void {
  const {fixed = [], params = {}} = host.spec;
  refuseUnknown(host, host.options, [...fixed, ...Object.keys(params), ...otherOptions(host.name), ...CHANNEL_PROPS]);
}

export function checkContextOptions(host: DirectiveHost, options: Options, fixed: readonly string[]): void {
  refuseUnknown(host, options, [...fixed, ...otherOptions(host.name)]);
}
