export {STRETCH_WORKLET_URL} from './engine/load-engine';
export {WebAudioPitchShift} from './pitch-shift';
export {WebAudioStretch} from './stretch';
export {WebAudioStretchModule} from './stretch-module';
