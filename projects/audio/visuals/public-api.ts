export {type ChannelLevel} from './live/channel-level';
export {WebAudioMeter} from './live/meter';
export {WebAudioScope} from './live/scope';
export {WebAudioSpectrum} from './live/spectrum';
export {type AudioSamples, peaksOf, type PeaksOptions} from './peaks/peaks-of';
export {WebAudioVisualsModule} from './visuals-module';
export {type WaveformMarker, type WaveformPlayer, type WaveformRegion} from './waveform/types';
export {WebAudioWaveform} from './waveform/waveform';
