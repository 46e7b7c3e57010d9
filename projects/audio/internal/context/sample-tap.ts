// Gets a live signal's samples to the page. MediaRecorder is no help: its files are lossy, differ from browser to
// browser, and often do not say how long they are.
import type {Seconds} from '../platform/units';
import {listen, outsideZone} from '../platform/zone';
import {TAP_PROCESSOR} from './tap-processor';
import {loadProcessor} from './worklet-modules';

export interface SampleTap {
  readonly node: AudioNode;
  /** Resolves when the last samples have been handed over. */
  close(): Promise<void>;
}

/** @param startTime When the tap took its very first sample. Only a worklet knows that exactly. */
type OnSamples = (channels: Float32Array[], startTime: Seconds) => void;

/** @param chunk How many samples to hand over at a time: a multiple of 128. Only a worklet keeps to it. */
export type OpenTap = (channels: number, onSamples: OnSamples, chunk?: number) => SampleTap;

const CHUNK = 4096;
/** A context that is closed or suspended may never hand over its last chunk. */
const TIMEOUT_MS = 2000;

const openers = /* @__PURE__ */ new WeakMap<BaseAudioContext, Promise<OpenTap>>();

function withTimeout(wait: (done: () => void) => void): Promise<void> {
  return new Promise((resolve) => {
    const timer = outsideZone(() => setTimeout(resolve, TIMEOUT_MS));
    wait(() => resolve(clearTimeout(timer)));
  });
}

function workletTap(context: BaseAudioContext): OpenTap {
  return (channels, onSamples, chunk = CHUNK) => {
    const node = new AudioWorkletNode(context, TAP_PROCESSOR.name, {
      numberOfOutputs: 0,
      channelCount: channels,
      channelCountMode: 'explicit',
      processorOptions: {channels, chunk},
    });
    let onLast: () => void;
    const unlisten = listen<MessageEvent>(node.port, 'message', ({data}) =>
      data ? onSamples(data[0], data[1]) : onLast(),
    );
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
    const startTime = context.currentTime;
    let onChunk: (() => void) | undefined;
    const unlisten = listen<AudioProcessingEvent>(node, 'audioprocess', ({inputBuffer}) => {
      onSamples(
        Array.from({length: channels}, (_, channel) => inputBuffer.getChannelData(channel)),
        startTime,
      );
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

/** Makes a context ready to be recorded, once. The first call for a context must be in an injection context. */
export function prepareTap(context: BaseAudioContext): Promise<OpenTap> {
  let opener = openers.get(context);
  if (!opener) {
    const loading = loadProcessor(context, TAP_PROCESSOR);
    opener = outsideZone(() =>
      loading.then(
        () => workletTap(context),
        () => scriptTap(context),
      ),
    );
    openers.set(context, opener);
  }
  return opener;
}
