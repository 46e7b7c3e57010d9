// Only `*` is used here, as in the core. An app that builds from this source gets the picked names in one chunk, and
// the others only where it uses them.
export * from './live/scope';
export * from './live/spectrum';
export * from './picked-names';
export * from './visuals-module';
