import type {Hertz, Seconds} from 'ngx-audio-graph';
import {atAudioTime, isLive, type SegmentPlan, type SegmentSource, type VoiceAudio} from 'ngx-audio-graph/internal';
import {ChunkDecoder, type PcmFormat} from '../samples/chunk-decoder';
import {SampleQueue} from '../samples/sample-queue';
import {ChunkReader, type ChunkSink, isObservable, type PcmChunks} from './chunk-reader';
import {type PcmData, PcmSource} from './pcm-source';
import {RenderHold} from './render-hold';

/** How the samples of one play are read. */
export interface PcmSettings {
  /** The sample rate of the chunks, from 3,000 to 384,000. @defaultValue The player's `sampleRate` */
  readonly sampleRate: Hertz;
  /** How many channels are interleaved, from 1 to 8. @defaultValue The player's `channels` */
  readonly channels: number;
  /** How bytes and base64 hold the samples. @defaultValue The player's `format` */
  readonly format: PcmFormat;
  /** How much data it waits for, at the start and after it has run dry. @defaultValue The player's `lead` */
  readonly lead: Seconds;
}

export interface PcmListener {
  /** Its voice's rate. */
  rate(): number;
  /** Called when data has come, the source has ended, or playing has stalled or gone on. */
  onChange(): void;
  onFailure(cause: unknown): void;
}

export const CANNOT_SEEK = 'Raw samples are not kept, and so cannot seek.';

/** How far beyond `lead` a stream or an iterable is read ahead of what is heard. */
const READ_AHEAD: Seconds = 2;
/** What is kept of the past. The resampler looks back, and a pause counts from the start of its task. */
const KEEP_BEHIND: Seconds = 1;
/** An Observable cannot be slowed. It is given up when this many minutes are waiting. */
const LONGEST_BACKLOG_MINUTES = 10;

/** The samples of one play, from the moment that they come until they have been heard. */
export class PcmAudio implements VoiceAudio, PcmData, ChunkSink {
  readonly isStream = true;
  readonly needsExactStart = true;
  readonly queue: SampleQueue;
  readonly sampleRate: Hertz;
  readonly lead: Seconds;
  isGrowing = true;
  turnAt: Seconds = 0;
  readonly #decoder: ChunkDecoder;
  readonly #reader = new ChunkReader(this);
  #source?: PcmSource;
  #position: Seconds = 0;
  #hold?: RenderHold;
  #hasWaited = false;
  #cancelWait?: () => void;

  constructor(
    private readonly context: BaseAudioContext,
    {sampleRate, channels, format, lead}: PcmSettings,
    private readonly listener: PcmListener,
  ) {
    this.queue = new SampleQueue(channels);
    this.#decoder = new ChunkDecoder(format);
    this.sampleRate = sampleRate;
    this.lead = lead;
  }

  /** Of what has come so far. */
  get duration(): Seconds {
    return this.queue.end / this.sampleRate;
  }

  get canStart(): boolean {
    return !this.isGrowing || this.#hasWaited || (this.duration > 0 && this.duration >= this.lead);
  }

  get isBuffering(): boolean {
    return !!this.#source?.isDry;
  }

  /** When it falls silent. Infinity until that is certain. */
  get endsAt(): Seconds {
    return this.#source?.endsAt ?? Infinity;
  }

  read(chunks: PcmChunks): void {
    if (!isLive(this.context)) this.#hold = new RenderHold(this.context, isObservable(chunks));
    this.#reader.open(chunks);
  }

  setTurn(time: Seconds): void {
    if (time === this.turnAt) return;
    this.turnAt = time;
    this.#source?.followTurn();
  }

  beforeSeek(): void {
    throw new Error(CANNOT_SEEK);
  }

  play(plan: SegmentPlan): SegmentSource {
    const onEnd = (): void => {
      if (source === this.#source) this.#source = undefined;
      plan.onEnd();
    };
    const source = (this.#source = new PcmSource(this, {...plan, onEnd}));
    source.update();
    return source;
  }

  close(): void {
    this.#reader.close();
    this.#hold?.release();
    this.#cancelWait?.();
    // The app may keep the voice, for its position.
    this.queue.clear();
  }

  advanceTo(position: Seconds): void {
    this.#position = position;
    this.queue.forgetBefore((position - KEEP_BEHIND) * this.sampleRate);
    this.#reader.pull();
  }

  onChange(): void {
    this.listener.onChange();
  }

  wantsMore(): boolean {
    const {context} = this;
    // A render cannot wait for data once it has started.
    const ahead = isLive(context) ? 0 : (context as OfflineAudioContext).length / context.sampleRate;
    return this.duration < this.#position + this.lead + (ahead + READ_AHEAD) * Math.max(1, this.listener.rate());
  }

  take(chunk: unknown, isPushed: boolean): void {
    if (isPushed && this.duration - this.#position >= LONGEST_BACKLOG_MINUTES * 60) {
      const fix = 'Use a ReadableStream or an iterable, which is read only as fast as it plays.';
      throw new Error(`${LONGEST_BACKLOG_MINUTES} minutes are waiting to be played, which is the limit. ${fix}`);
    }
    this.queue.push(this.#decoder.decode(chunk));
  }

  onData(): void {
    if (!this.isGrowing || !this.wantsMore()) this.#hold?.release();
    else this.#hold?.extend();
    if (!this.canStart && this.duration) this.#waitForMore();
    this.listener.onChange();
    this.#source?.update();
  }

  onEnd(failure?: {readonly cause: unknown}): void {
    this.isGrowing = false;
    if (failure) this.listener.onFailure(failure.cause);
    this.onData();
  }

  /** A source may fall silent without ending, and a first word that is shorter than the lead is to be heard too. */
  #waitForMore(): void {
    const {context} = this;
    this.#cancelWait?.();
    this.#cancelWait = atAudioTime(context, context.currentTime + this.lead, () => {
      this.#hasWaited = true;
      this.listener.onChange();
    });
  }
}
