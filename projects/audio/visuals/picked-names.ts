// The public names of files that export others too.
export {type ChannelLevel} from './live/channel-level';
export {type AudioSamples, peaksOf, type PeaksOptions} from './peaks/peaks-of';
export {type WaveformPlayer, type WaveformRegion} from './waveform/types';
