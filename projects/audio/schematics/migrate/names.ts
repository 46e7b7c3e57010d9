// The exports of @ng-web-apis/audio, from its version 1 to 5, and what takes their place.

export const OLD_PACKAGE = '@ng-web-apis/audio';
export const NEW_PACKAGE = 'ngx-audio-graph';

/** `WaGain` in version 5, and `WebAudioGain` before it and here. */
const CLASSES = `Analyser BiquadFilter BufferSource Channel ChannelMerger ChannelSplitter ConstantSource Convolver Delay
  Destination DynamicsCompressor Gain IIRFilter MediaSource MediaStreamDestination MediaStreamSource
  MediaStreamTrackSource OfflineContext Oscillator Output Panner PeriodicWavePipe ScriptProcessor StereoPanner WaveShaper
  Worklet`.split(/\s+/);

/** With `WA_` from version 4 on, and without it before that and here. */
const TOKENS = `AUDIO_CONTEXT AUDIO_NODE AUDIO_WORKLET_PROCESSORS AUDIO_WORKLET_PROCESSORS_READY AUDIO_WORKLET_SUPPORT
  FEEDBACK_COEFFICIENTS FEEDFORWARD_COEFFICIENTS MEDIA_STREAM MEDIA_STREAM_TRACK WEB_AUDIO_SUPPORT`.split(/\s+/);

const UNCHANGED = [
  'audioParam',
  'AudioParamAutomation',
  'AudioParamAutomationMode',
  'AudioParamCurve',
  'AudioParamInput',
];

const RENAMED: readonly (readonly [before: string, after: string])[] = [
  ...CLASSES.map((name) => [`Wa${name}`, `WebAudio${name}`] as const),
  ...TOKENS.map((name) => [`WA_${name}`, name] as const),
  ['WaAudioBufferService', 'AudioBufferService'],
  ['WaAudioContext', 'WebAudioContext'],
  ['WaAudioParamPipe', 'WebAudioParamPipe'],
  ['WaListener', 'WebAudioContext'],
  ['WaWebAudio', 'WebAudioModule'],
  ['WebAudioListener', 'WebAudioContext'],
];

export const NEW_NAMES: ReadonlyMap<string, string> = new Map([
  ...RENAMED,
  ...[...UNCHANGED, ...RENAMED.map(([, name]) => name)].map((name) => [name, name] as const),
]);

const LISTENER = 'is now WebAudioContext, which takes the inputs of the listener. In code, use its `listener`.';

/** For the names that are rewritten, and yet may need more. */
export const CAVEATS: ReadonlyMap<string, string> = new Map([
  ['audioParam', 'now works only on the inputs of a WebAudioWorklet. Check that it is on one.'],
  ['WaListener', LISTENER],
  ['WebAudioListener', LISTENER],
]);
