// The public names of files that export others too.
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
export type {MicrophoneStatus} from './devices/microphone-status';
export {audioParam} from './worklet/audio-param-decorator';
export {AUDIO_WORKLET_PROCESSORS, AUDIO_WORKLET_PROCESSORS_READY} from './worklet/processors';
