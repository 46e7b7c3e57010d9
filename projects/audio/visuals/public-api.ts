// Only `*` is used here, for the reason that src/public-api.ts gives.
export * from './live/meter';
export * from './live/scope';
export * from './live/spectrum';
export * from './picked-names';
export * from './visuals-module';
export * from './waveform/waveform';
