export {type ChannelLevel} from './live/channel-level';
export {WebAudioMeter} from './live/meter';
export {type AudioSamples, peaksOf, type PeaksOptions} from './peaks/peaks-of';
export {type WaveformPlayer, type WaveformRegion} from './waveform/types';
export {WebAudioWaveform} from './waveform/waveform';
