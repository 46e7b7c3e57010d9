import type {Seconds} from 'ngx-audio-graph';
import {holdRender, outsideZone} from 'ngx-audio-graph/internal';
import {createEngineNode, type EngineChange, type EngineNode} from './load-engine';

/** Which samples a node holds, in frames of a buffer. */
export interface Excerpt {
  readonly buffer: AudioBuffer;
  readonly start: number;
  readonly end: number;
  /** Set where the samples go on from here after the end, for `LOOP_TAIL`. */
  readonly loopStart?: number;
}

/** The engine reads on both sides of its position, so it turns in the middle of this tail, and hears no edge. */
export const LOOP_TAIL: Seconds = 0.4;

function samplesOf({buffer, start, end, loopStart}: Excerpt, tail: number, channel: number): Float32Array {
  const all = buffer.getChannelData(channel);
  const samples = new Float32Array(end - start + (loopStart === undefined ? 0 : tail));
  samples.set(all.subarray(start, end));
  for (let frame = end - start; frame < samples.length; frame++) samples[frame] = samples[frame - (end - loopStart!)];
  return samples;
}

/** One worklet of the engine. It can be connected and given its orders before it has started. */
export class StretchNode {
  readonly output: GainNode;
  readonly ready: Promise<EngineNode>;
  /** How many frames it holds. */
  size = 0;
  #held?: Omit<Excerpt, 'buffer'> & {readonly buffer: WeakRef<AudioBuffer>};
  /** Its copy goes when the app and the cache have let go of the buffer. */
  readonly #registry = new FinalizationRegistry(() => this.#held?.buffer.deref() || this.empty());

  constructor(
    private readonly context: BaseAudioContext,
    readonly channels: number,
    url: string | null,
  ) {
    this.output = new GainNode(context);
    this.ready = createEngineNode(context, channels, url);
    this.#send((engine) => engine.connect(this.output));
  }

  holds({buffer, start, end, loopStart}: Excerpt): boolean {
    const held = this.#held;
    return held?.buffer.deref() === buffer && held.start === start && held.end === end && held.loopStart === loopStart;
  }

  load(excerpt: Excerpt): void {
    if (this.holds(excerpt)) return;
    this.#held = {...excerpt, buffer: new WeakRef(excerpt.buffer)};
    this.size = excerpt.end - excerpt.start;
    this.#registry.unregister(this);
    this.#registry.register(excerpt.buffer, undefined, this);
    const tail = Math.round(LOOP_TAIL * this.context.sampleRate);
    this.#send((engine) => {
      const channels = Array.from({length: this.channels}, (_, channel) => samplesOf(excerpt, tail, channel));
      void engine.dropBuffers();
      // In one piece: the engine loses its place among several.
      return engine.addBuffers(
        channels,
        channels.map(({buffer}) => buffer),
      );
    });
  }

  empty(): void {
    this.#held = undefined;
    this.size = 0;
    this.#send((engine) => engine.dropBuffers());
  }

  /** Replaces all that it was to do. @param changes In order of time. The first is for now. */
  schedule(changes: readonly EngineChange[]): void {
    // Version 1.3.2 drops the changes after `outputTime`, which is now by default, and not those after `output`.
    const toMessage = (change: EngineChange, index: number): EngineChange => ({
      ...change,
      ...(index ? {outputTime: NaN} : {}),
    });
    this.#send((engine) => Promise.all(changes.map((change, index) => engine.schedule(toMessage(change, index)))));
  }

  /** Orders keep their order, and a render waits for them. Whoever waits for `ready` reports its failure. */
  #send(order: (engine: EngineNode) => unknown): void {
    outsideZone(() => holdRender(this.context, this.ready.then(order)));
  }
}
