// Speech as it comes from a socket: 20 ms of 16-bit samples at 24 kHz at a time. It is a tone, so all else is noise.
import {sleep, type Trials} from './measure';

export const SPEECH_RATE = 24_000;
const CHUNK_MS = 20;
const CHUNK = (SPEECH_RATE * CHUNK_MS) / 1000;
const [FREQUENCY, LEVEL] = [997, 0.5];
/** The start and the end are left out of the measure. */
const MARGIN_SECONDS = 2;

const POWER = `registerProcessor('power', class extends AudioWorkletProcessor {
  sums = [0, 0];
  constructor({processorOptions}) {
    super();
    Object.assign(this, processorOptions);
    this.port.onmessage = () => this.port.postMessage(this.sums);
  }
  process(inputs) {
    if (currentTime < this.from || currentTime > this.to) return true;
    inputs.forEach(([samples = []], input) => samples.forEach((sample) => (this.sums[input] += sample * sample)));
    return true;
  }
})`;

export interface SpeechPlayer {
  readonly output: AudioNode;
  feed(chunk: Int16Array<ArrayBuffer>): void;
}

/** @returns What gives the decibels by which all else is weaker than the tone. */
async function measureNoise(output: AudioNode, seconds: number): Promise<() => Promise<number>> {
  const {context} = output;
  await context.audioWorklet.addModule(URL.createObjectURL(new Blob([POWER], {type: 'text/javascript'})));
  const processorOptions = {
    from: context.currentTime + MARGIN_SECONDS,
    to: context.currentTime + seconds - MARGIN_SECONDS,
  };
  const meter = new AudioWorkletNode(context, 'power', {numberOfInputs: 2, processorOptions});
  const notch = (): AudioNode => new BiquadFilterNode(context, {type: 'notch', frequency: FREQUENCY, Q: 5});
  output.connect(meter, 0, 0);
  output.connect(notch()).connect(notch()).connect(meter, 0, 1).connect(context.destination);
  return async () => {
    meter.port.postMessage(null);
    const {data} = await new Promise<MessageEvent<number[]>>((resolve) => (meter.port.onmessage = resolve));
    if (!data[0]) throw new Error('Nothing was heard.');
    return 10 * Math.log10(data[1] / data[0]);
  };
}

export function speechTrials(open: () => Promise<SpeechPlayer>): Trials {
  // A whole number of periods.
  const second = Int16Array.from({length: SPEECH_RATE}, (_, frame) =>
    Math.round(LEVEL * 32767 * Math.sin((2 * Math.PI * FREQUENCY * frame) / SPEECH_RATE)),
  );
  return {
    async speech(seconds) {
      const {output, feed} = await open();
      const noise = await measureNoise(output, seconds);
      const start = performance.now();
      for (let sent = 0; sent * CHUNK_MS < seconds * 1000; sent++) {
        const wait = start + sent * CHUNK_MS - performance.now();
        if (wait > 0) await sleep(wait);
        const from = (sent * CHUNK) % SPEECH_RATE;
        feed(second.slice(from, from + CHUNK));
      }
      return noise();
    },
  };
}
