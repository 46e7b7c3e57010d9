const {TestEnvironment} = require('jest-environment-jsdom');
const engine = require('node-web-audio-api');

// The engine checks its arguments against Node's own classes, and jsdom's Blob cannot be read.
const FROM_NODE = [
  'Float32Array',
  'Uint8Array',
  'ArrayBuffer',
  'Blob',
  'File',
  'URL',
  'fetch',
  'Request',
  'Response',
  'Headers',
  'ReadableStream',
  'WritableStream',
  'TransformStream',
  'CompressionStream',
  'DecompressionStream',
  'AbortController',
  'AbortSignal',
  'TextEncoder',
  'TextDecoder',
  'MessageChannel',
  'BroadcastChannel',
  'structuredClone',
];

/** jsdom with a real Web Audio engine, so that tests render samples. */
module.exports = class AudioEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    for (const [name, value] of Object.entries(engine)) {
      if (/^[A-Z]/.test(name)) this.global[name] = value;
    }
    for (const name of FROM_NODE) this.global[name] = globalThis[name];
  }
};
