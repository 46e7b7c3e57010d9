// A live context whose output is recorded, for what cannot be rendered offline. Browsers only.
import {AUDIO_CONTEXT, AUDIO_DESTINATION} from 'ngx-audio-graph';
import {RenderedAudio} from './rendered-audio';
import {RATE, until} from './template.fixture';

/** It sends 8 blocks at a time: a message for each takes a third of a core in WebKit. */
const TAP = `registerProcessor('tap', class extends AudioWorkletProcessor {
  batch = new Float32Array(8 * 128);
  filled = 0;
  process([[samples]]) {
    this.batch.set(samples ?? new Float32Array(128), this.filled);
    this.filled = (this.filled + 128) % this.batch.length;
    if (!this.filled) this.port.postMessage(this.batch);
    return true;
  }
})`;

export const moduleUrl = (code) => URL.createObjectURL(new Blob([code], {type: 'text/javascript'}));

/** Call it in `describe`. Each test then gets a running context of its own. */
export function useLiveContext() {
  let blocks;
  const live = {
    /** How many blocks have been heard: a place to `heard` from. */
    mark: () => blocks.length,
    /** All that was heard since a mark, in mono. */
    heard(from = 0) {
      const part = blocks.slice(from);
      const buffer = new AudioBuffer({length: part.length * 128, sampleRate: RATE});
      part.forEach((samples, index) => buffer.copyToChannel(samples, 0, index * 128));
      return RenderedAudio.from(buffer);
    },
    /** The next stretch of sound. */
    async record(seconds) {
      const from = blocks.length;
      await until(() => (blocks.length - from) * 128 >= seconds * RATE);
      return live.heard(from);
    },
    /** Waits until a stretch of 0.1 s is as wanted. */
    hears: (isWanted) => until(async () => isWanted(await live.record(0.1))),
  };
  beforeEach(async () => {
    const context = new AudioContext({sampleRate: RATE});
    await Promise.all([context.audioWorklet.addModule(moduleUrl(TAP)), context.resume()]);
    const tap = new AudioWorkletNode(context, 'tap', {channelCount: 1, channelCountMode: 'explicit'});
    const recorded = (blocks = []);
    tap.port.onmessage = ({data}) => {
      for (let start = 0; start < data.length; start += 128) recorded.push(data.subarray(start, start + 128));
    };
    tap.connect(context.destination);
    live.context = context;
    live.providers = [
      {provide: AUDIO_CONTEXT, useValue: context},
      {provide: AUDIO_DESTINATION, useValue: tap},
    ];
    await live.record(0.02);
  });
  afterEach(() => live.context.state === 'closed' || live.context.close());
  return live;
}
