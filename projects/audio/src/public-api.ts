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
export {WebAudioChannel} from './channels/channel';
export {WebAudioChannelMerger} from './channels/channel-merger';
export {WebAudioChannelSplitter} from './channels/channel-splitter';
export {AudioContextService} from './context/audio-context-service';
export {WebAudioContext} from './context/live-context';
export {WebAudioOfflineContext} from './context/offline-context';
export {AudioDevicesService} from './devices/audio-devices-service';
export {WebAudioMicrophone} from './devices/microphone';
export type {MicrophoneStatus} from './devices/microphone-status';
export {createAudio, type CreateAudioOptions, destroyAudio} from './from-code/create-audio';
export {WebAudioAnalyser} from './nodes/analyser';
export {WebAudioBiquadFilter} from './nodes/biquad-filter';
export {WebAudioConvolver} from './nodes/convolver';
export {WebAudioDelay} from './nodes/delay';
export {WebAudioDynamicsCompressor} from './nodes/dynamics-compressor';
export {WebAudioGain} from './nodes/gain';
export {FEEDFORWARD_COEFFICIENTS, FEEDBACK_COEFFICIENTS, WebAudioIIRFilter} from './nodes/iir-filter';
export {WebAudioMediaStreamDestination} from './nodes/media-stream-destination';
export {WebAudioPanner} from './nodes/panner';
export {WebAudioScriptProcessor} from './nodes/script-processor';
export {WebAudioStereoPanner} from './nodes/stereo-panner';
export {WebAudioWaveShaper} from './nodes/wave-shaper';
export {WebAudioNodeOptions} from './options/node-options';
export {WebAudioParamPipe} from './params/audio-param-pipe';
export {WebAudioDestination} from './routing/destination';
export {WebAudioOutput} from './routing/output';
export {WebAudioBufferSource} from './sources/buffer-source';
export {WebAudioConstantSource} from './sources/constant-source';
export {WebAudioMediaSource} from './sources/media-element-source';
export {MEDIA_STREAM, WebAudioMediaStreamSource} from './sources/media-stream-source';
export {MEDIA_STREAM_TRACK, WebAudioMediaStreamTrackSource} from './sources/media-stream-track-source';
export {WebAudioOscillator} from './sources/oscillator';
export {WebAudioPeriodicWavePipe} from './sources/periodic-wave-pipe';
export {WebAudioModule} from './web-audio-module';
export {audioParam} from './worklet/audio-param-decorator';
export {AUDIO_WORKLET_PROCESSORS, AUDIO_WORKLET_PROCESSORS_READY} from './worklet/processors';
export {WebAudioWorklet} from './worklet/worklet';
