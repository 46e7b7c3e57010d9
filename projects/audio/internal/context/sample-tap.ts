// Gets a live signal's samples to the page. MediaRecorder is no help: its files are lossy, differ from browser to
// browser, and often do not say how long they are.
import {listen, outsideZone} from '../platform/zone';

export interface SampleTap {
  readonly node: AudioNode;
  /** Resolves when the last samples have been handed over. */
  close(): Promise<void>;
}

/** @param chunk How many samples to hand over at a time: a multiple of 128. Only a worklet keeps to it. */
export type OpenTap = (channels: number, onSamples: (channels: Float32Array[]) => void, chunk?: number) => SampleTap;

const NAME = 'ngx-audio-graph-tap';
const CHUNK = 4096;
/** A context that is closed or suspended may never hand over its last chunk. */
const TIMEOUT_MS = 2000;

// As text, so that no bundler or transpiler rewrites it, and with no `${}`, which would keep it in every app.
// An input with no channels is silence, and is recorded too.
const PROCESSOR = `registerProcessor('ngx-audio-graph-tap', class extends AudioWorkletProcessor {
  constructor({processorOptions}) {
    super();
    this.chunk = Array.from({length: processorOptions.channels}, () => new Float32Array(processorOptions.chunk));
    this.filled = 0;
    this.open = true;
    this.port.onmessage = () => {
      this.open = false;
      this.send();
      this.port.postMessage(null);
    };
  }
  send() {
    this.port.postMessage(this.chunk.map((samples) => samples.slice(0, this.filled)));
    for (const samples of this.chunk) samples.fill(0);
    this.filled = 0;
  }
  process([input]) {
    if (!this.open) return false;
    input.forEach((samples, channel) => this.chunk[channel]?.set(samples, this.filled));
    if ((this.filled += 128) === this.chunk[0].length) this.send();
    return true;
  }
});`;

const openers = /* @__PURE__ */ new WeakMap<BaseAudioContext, Promise<OpenTap>>();

function withTimeout(wait: (done: () => void) => void): Promise<void> {
  return new Promise((resolve) => {
    const timer = outsideZone(() => setTimeout(resolve, TIMEOUT_MS));
    wait(() => resolve(clearTimeout(timer)));
  });
}

function workletTap(context: BaseAudioContext): OpenTap {
  return (channels, onSamples, chunk = CHUNK) => {
    const node = new AudioWorkletNode(context, NAME, {
      numberOfOutputs: 0,
      channelCount: channels,
      channelCountMode: 'explicit',
      processorOptions: {channels, chunk},
    });
    let onLast: () => void;
    const unlisten = listen<MessageEvent>(node.port, 'message', ({data}) => (data ? onSamples(data) : onLast()));
    node.port.start();
    return {
      node,
      async close() {
        node.port.postMessage(null);
        await withTimeout((done) => (onLast = done));
        unlisten();
        node.port.close();
      },
    };
  };
}

/** For pages that cannot have a worklet: plain HTTP, or a content security policy that forbids `blob:` scripts. */
function scriptTap(context: BaseAudioContext): OpenTap {
  return (channels, onSamples) => {
    const node = context.createScriptProcessor(CHUNK, channels, 1);
    let onChunk: (() => void) | undefined;
    const unlisten = listen<AudioProcessingEvent>(node, 'audioprocess', ({inputBuffer}) => {
      onSamples(Array.from({length: channels}, (_, channel) => inputBuffer.getChannelData(channel)));
      onChunk?.();
    });
    // It runs only while it reaches the destination, to which it sends silence.
    node.connect(context.destination);
    return {
      node,
      async close() {
        await withTimeout((done) => (onChunk = done));
        unlisten();
        node.disconnect();
      },
    };
  };
}

async function choose(context: BaseAudioContext): Promise<OpenTap> {
  const url = URL.createObjectURL(new Blob([PROCESSOR], {type: 'text/javascript'}));
  try {
    await context.audioWorklet.addModule(url);
    return workletTap(context);
  } catch {
    return scriptTap(context);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Makes a context ready to be recorded, once. */
export function prepareTap(context: BaseAudioContext): Promise<OpenTap> {
  let opener = openers.get(context);
  if (!opener) openers.set(context, (opener = outsideZone(() => choose(context))));
  return opener;
}
