import type {Seconds} from 'ngx-audio-graph';
import {automate, DECLICK, stopAt} from 'ngx-audio-graph/internal';

/**
 * Buffers that play back to back. Each is at the context's rate and starts on a whole sample, so there is no seam. The
 * chain fades out at the end of its latest buffer, and another that comes in time puts that off.
 */
export class BufferChain {
  /** How many frames have been added. */
  length = 0;
  /** When it starts to fade out. Infinity once it has its last buffer. */
  fadesAt: Seconds = Infinity;
  readonly #gain: GainNode;
  readonly #sources = new Set<AudioBufferSourceNode>();
  #stopsAt: Seconds = Infinity;

  /** @param onPlayed Called at the end of each buffer, with whether there is no other. */
  constructor(
    output: AudioNode,
    readonly startsAt: Seconds,
    fadesIn: boolean,
    private readonly onPlayed: (isSilent: boolean) => void,
  ) {
    this.#gain = new GainNode(output.context, {gain: fadesIn ? 0 : 1});
    this.#gain.connect(output);
    if (fadesIn) this.#moveGain(1, DECLICK, startsAt);
  }

  get endsAt(): Seconds {
    const {sampleRate} = this.#gain.context;
    return (Math.round(this.startsAt * sampleRate) + this.length) / sampleRate;
  }

  /** Call it before `fadesAt`. */
  add(buffer: AudioBuffer, isLast: boolean): void {
    this.keepToEnd();
    const source = new AudioBufferSourceNode(this.#gain.context, {buffer});
    source.onended = () => {
      source.disconnect();
      this.#sources.delete(source);
      if (!this.#sources.size) this.#gain.disconnect();
      this.onPlayed(!this.#sources.size);
    };
    source.connect(this.#gain);
    source.start(this.endsAt);
    if (this.#stopsAt < Infinity) source.stop(this.#stopsAt);
    this.#sources.add(source);
    this.length += buffer.length;
    if (!isLast) this.#moveGain(0, DECLICK, (this.fadesAt = this.endsAt - DECLICK));
  }

  /** Takes back the fade-out. Call it before `fadesAt`. */
  keepToEnd(): void {
    if (this.fadesAt < Infinity) this.#moveGain(1, 0, this.fadesAt);
    this.fadesAt = Infinity;
  }

  stop(time: Seconds): void {
    this.#stopsAt = time;
    for (const source of this.#sources) stopAt(source, time);
  }

  #moveGain(value: number, duration: Seconds, time: Seconds): void {
    automate(this.#gain.context, this.#gain.gain, duration ? {value, duration, mode: 'linear'} : value, time);
  }
}
