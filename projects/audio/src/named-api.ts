// The public names of files that also export something internal.
export {provideWebAudio, type WebAudioOptions} from './context/web-audio-options';
export {AudioLoadError, type AudioLoadFailure} from './loading/audio-load-error';
export {AUDIO_FETCHER, type AudioFetcher} from './loading/download';
export {AUDIO_WORKLET_SUPPORT, WEB_AUDIO_SUPPORT} from './platform/support';
export {AUDIO_DESTINATION} from './wiring/audio-destination';
export {AUDIO_NODE} from './wiring/parent';
export {audioParam} from './worklet/audio-param-decorator';
export {AUDIO_WORKLET_PROCESSORS, AUDIO_WORKLET_PROCESSORS_READY} from './worklet/processors';
