// A file that exports only public names is listed with `*`, for the reason that player/public-api.ts gives.
export {
  AUDIO_CONTEXT,
  AUDIO_DESTINATION,
  AUDIO_FETCHER,
  AUDIO_NODE,
  AUDIO_WORKLET_SUPPORT,
  AudioBufferService,
  type AudioFetcher,
  AudioLoadError,
  type AudioLoadFailure,
  type AudioLoadOptions,
  type AudioParamAutomation,
  type AudioParamAutomationMode,
  type AudioParamCurve,
  type AudioParamInput,
  type AudioSource,
  type Binding,
  type FlagBinding,
  type Hertz,
  type NumberBinding,
  type ParamBinding,
  provideWebAudio,
  type Seconds,
  WEB_AUDIO_SUPPORT,
  type WebAudioOptions,
} from 'ngx-audio-graph/internal';
export * from './channels/channel';
export * from './channels/channel-merger';
export * from './channels/channel-splitter';
export * from './context/audio-context-service';
export * from './context/live-context';
export * from './context/offline-context';
export * from './devices/audio-devices-service';
export * from './devices/microphone';
export type {MicrophoneStatus} from './devices/microphone-status';
export * from './nodes/analyser';
export * from './nodes/biquad-filter';
export * from './nodes/convolver';
export * from './nodes/delay';
export * from './nodes/dynamics-compressor';
export * from './nodes/gain';
export * from './nodes/iir-filter';
export * from './nodes/media-stream-destination';
export * from './nodes/panner';
export * from './nodes/script-processor';
export * from './nodes/stereo-panner';
export * from './nodes/wave-shaper';
export * from './options/node-options';
export * from './params/audio-param-pipe';
export * from './routing/destination';
export * from './routing/output';
export * from './sources/buffer-source';
export * from './sources/constant-source';
export * from './sources/media-element-source';
export * from './sources/media-stream-source';
export * from './sources/media-stream-track-source';
export * from './sources/oscillator';
export * from './sources/periodic-wave-pipe';
export * from './web-audio-module';
export {audioParam} from './worklet/audio-param-decorator';
export {AUDIO_WORKLET_PROCESSORS, AUDIO_WORKLET_PROCESSORS_READY} from './worklet/processors';
export * from './worklet/worklet';
