// No value is re-exported by name here: esbuild would then put all that any lazy page of the demo uses in its first load.
export * from './channels/channel';
export * from './channels/channel-merger';
export * from './channels/channel-splitter';
export * from './context/audio-context';
export * from './context/audio-context-service';
export * from './context/live-context';
export * from './context/offline-context';
export * from './directive/node-options';
export * from './loading/audio-buffer-service';
export {type AudioSource} from './loading/audio-source';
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
export {
  type AudioParamAutomation,
  type AudioParamAutomationMode,
  type AudioParamCurve,
  type AudioParamInput,
} from './params/audio-param-input';
export * from './params/audio-param-pipe';
export * from './sources/buffer-source';
export * from './sources/constant-source';
export * from './sources/media-element-source';
export * from './sources/media-stream-source';
export * from './sources/media-stream-track-source';
export * from './sources/oscillator';
export * from './sources/periodic-wave-pipe';
export * from './units';
export * from './web-audio-module';
export * from './wiring/destination';
export * from './wiring/output';
export * from './worklet/worklet';

export * from './named-api';
export * from './private-api';
