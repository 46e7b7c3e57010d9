// A file that exports only public names is listed with `*`, for the reason that player/public-api.ts gives.
export {type ChannelLevel} from './live/channel-level';
export * from './live/meter';
export * from './live/scope';
export * from './live/spectrum';
export {type AudioSamples, peaksOf, type PeaksOptions} from './peaks/peaks-of';
export * from './visuals-module';
export {type WaveformPlayer, type WaveformRegion} from './waveform/types';
export * from './waveform/waveform';
