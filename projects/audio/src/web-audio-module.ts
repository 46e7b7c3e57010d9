import {NgModule} from '@angular/core';
import {WebAudioChannel} from './channels/channel';
import {WebAudioChannelMerger} from './channels/channel-merger';
import {WebAudioChannelSplitter} from './channels/channel-splitter';
import {WebAudioContext} from './context/live-context';
import {WebAudioOfflineContext} from './context/offline-context';
import {WebAudioMicrophone} from './devices/microphone';
import {WebAudioAnalyser} from './nodes/analyser';
import {WebAudioBiquadFilter} from './nodes/biquad-filter';
import {WebAudioConvolver} from './nodes/convolver';
import {WebAudioDelay} from './nodes/delay';
import {WebAudioDynamicsCompressor} from './nodes/dynamics-compressor';
import {WebAudioGain} from './nodes/gain';
import {WebAudioIIRFilter} from './nodes/iir-filter';
import {WebAudioMediaStreamDestination} from './nodes/media-stream-destination';
import {WebAudioPanner} from './nodes/panner';
import {WebAudioScriptProcessor} from './nodes/script-processor';
import {WebAudioStereoPanner} from './nodes/stereo-panner';
import {WebAudioWaveShaper} from './nodes/wave-shaper';
import {WebAudioNodeOptions} from './options/node-options';
import {WebAudioParamPipe} from './params/audio-param-pipe';
import {WebAudioDestination} from './routing/destination';
import {WebAudioOutput} from './routing/output';
import {WebAudioBufferSource} from './sources/buffer-source';
import {WebAudioConstantSource} from './sources/constant-source';
import {WebAudioMediaSource} from './sources/media-element-source';
import {WebAudioMediaStreamSource} from './sources/media-stream-source';
import {WebAudioMediaStreamTrackSource} from './sources/media-stream-track-source';
import {WebAudioOscillator} from './sources/oscillator';
import {WebAudioPeriodicWavePipe} from './sources/periodic-wave-pipe';
import {WebAudioWorklet} from './worklet/worklet';

const PARTS = [
  WebAudioChannelMerger,
  WebAudioChannelSplitter,
  WebAudioChannel,
  WebAudioContext,
  WebAudioOfflineContext,
  WebAudioNodeOptions,
  WebAudioAnalyser,
  WebAudioBiquadFilter,
  WebAudioConvolver,
  WebAudioDelay,
  WebAudioDynamicsCompressor,
  WebAudioGain,
  WebAudioIIRFilter,
  WebAudioMediaStreamDestination,
  WebAudioPanner,
  WebAudioScriptProcessor,
  WebAudioStereoPanner,
  WebAudioWaveShaper,
  WebAudioParamPipe,
  WebAudioBufferSource,
  WebAudioConstantSource,
  WebAudioMediaSource,
  WebAudioMediaStreamSource,
  WebAudioMediaStreamTrackSource,
  WebAudioMicrophone,
  WebAudioOscillator,
  WebAudioPeriodicWavePipe,
  WebAudioDestination,
  WebAudioOutput,
  WebAudioWorklet,
];

/** Every directive and pipe of the core. Import the classes themselves to bundle only those that you use. */
@NgModule({imports: PARTS, exports: PARTS})
export class WebAudioModule {}
