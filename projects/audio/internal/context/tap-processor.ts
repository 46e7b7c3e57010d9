import type {Processor} from './worklet-modules';

/**
 * Posts its input to the page in chunks. An input with no channels is silence, and is posted too. The start is worked out
 * from every block, because in Chromium the first block's `currentFrame` can be behind.
 */
export const TAP_PROCESSOR: Processor = {
  name: 'ngx-audio-graph-tap',
  code: `registerProcessor('ngx-audio-graph-tap', class extends AudioWorkletProcessor {
  constructor({processorOptions}) {
    super();
    this.chunk = Array.from({length: processorOptions.channels}, () => new Float32Array(processorOptions.chunk));
    this.filled = 0;
    this.open = true;
    this.start = currentFrame;
    this.taken = 0;
    this.port.onmessage = () => {
      this.open = false;
      this.send();
      this.port.postMessage(null);
    };
  }
  send() {
    this.port.postMessage([this.chunk.map((samples) => samples.slice(0, this.filled)), this.start / sampleRate]);
    for (const samples of this.chunk) samples.fill(0);
    this.filled = 0;
  }
  process([input]) {
    if (!this.open) return false;
    this.start = Math.max(this.start, currentFrame - this.taken);
    this.taken += 128;
    input.forEach((samples, channel) => this.chunk[channel]?.set(samples, this.filled));
    if ((this.filled += 128) === this.chunk[0].length) this.send();
    return true;
  }
});`,
};
