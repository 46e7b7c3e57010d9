export {WebAudioChannel} from './channels/channel';
export {WebAudioChannelMerger} from './channels/channel-merger';
export {WebAudioChannelSplitter} from './channels/channel-splitter';
export {AUDIO_CONTEXT} from './context/audio-context';
export {AudioContextService} from './context/audio-context-service';
export {WebAudioContext} from './context/live-context';
export {WebAudioOfflineContext} from './context/offline-context';
export {provideWebAudio, type WebAudioOptions} from './context/web-audio-options';
export {WebAudioNodeOptions} from './directive/node-options';
export {AudioBufferService, type AudioLoadOptions} from './loading/audio-buffer-service';
export {AudioLoadError, type AudioLoadFailure} from './loading/audio-load-error';
export {type AudioSource} from './loading/audio-source';
export {AUDIO_FETCHER, type AudioFetcher} from './loading/download';
export {WebAudioAnalyser} from './nodes/analyser';
export {WebAudioBiquadFilter} from './nodes/biquad-filter';
export {WebAudioConvolver} from './nodes/convolver';
export {WebAudioDelay} from './nodes/delay';
export {WebAudioDynamicsCompressor} from './nodes/dynamics-compressor';
export {WebAudioGain} from './nodes/gain';
export {WebAudioIIRFilter, FEEDBACK_COEFFICIENTS, FEEDFORWARD_COEFFICIENTS} from './nodes/iir-filter';
export {WebAudioMediaStreamDestination} from './nodes/media-stream-destination';
export {WebAudioPanner} from './nodes/panner';
export {WebAudioScriptProcessor} from './nodes/script-processor';
export {WebAudioStereoPanner} from './nodes/stereo-panner';
export {WebAudioWaveShaper} from './nodes/wave-shaper';
export {
  type AudioParamAutomation,
  type AudioParamAutomationMode,
  type AudioParamCurve,
  type AudioParamInput,
} from './params/audio-param-input';
export {WebAudioParamPipe} from './params/audio-param-pipe';
export {AUDIO_WORKLET_SUPPORT, WEB_AUDIO_SUPPORT} from './platform/support';
export {WebAudioBufferSource} from './sources/buffer-source';
export {WebAudioConstantSource} from './sources/constant-source';
export {WebAudioMediaSource} from './sources/media-element-source';
export {WebAudioMediaStreamSource, MEDIA_STREAM} from './sources/media-stream-source';
export {WebAudioMediaStreamTrackSource, MEDIA_STREAM_TRACK} from './sources/media-stream-track-source';
export {WebAudioOscillator} from './sources/oscillator';
export {WebAudioPeriodicWavePipe} from './sources/periodic-wave-pipe';
export {type Hertz, type Seconds} from './units';
export {WebAudioModule} from './web-audio-module';
export {AUDIO_DESTINATION} from './wiring/audio-destination';
export {WebAudioDestination} from './wiring/destination';
export {WebAudioOutput} from './wiring/output';
export {AUDIO_NODE} from './wiring/parent';
export {audioParam} from './worklet/audio-param-decorator';
export {AUDIO_WORKLET_PROCESSORS, AUDIO_WORKLET_PROCESSORS_READY} from './worklet/processors';
export {WebAudioWorklet} from './worklet/worklet';

export * from './private-api';
