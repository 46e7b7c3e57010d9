import type {Hertz, Seconds} from 'ngx-audio-graph';
import {
  atAudioTime,
  BLOCK,
  clamp,
  DECLICK,
  onSample,
  Plan,
  planAlarm,
  type SegmentPlan,
  type SegmentSource,
  soon,
} from 'ngx-audio-graph/internal';
import {Resampler} from '../samples/resampler';
import type {SampleQueue} from '../samples/sample-queue';
import {BufferChain} from './buffer-chain';

/** What a source needs of its `PcmAudio`. */
export interface PcmData {
  readonly queue: SampleQueue;
  readonly sampleRate: Hertz;
  readonly lead: Seconds;
  readonly isGrowing: boolean;
  /** When the play before it ends. Infinity while that is not known. */
  readonly turnAt: Seconds;
  /** Called as it plays. */
  advanceTo(position: Seconds): void;
  /** Called when it has run dry, plays again, or knows when it ends. */
  onChange(): void;
}

/** The most that one buffer holds. The first of a chain is short, so that it is ready sooner. */
const BUFFER_LENGTH: Seconds = 0.25;
const FIRST_BUFFER_LENGTH: Seconds = 0.05;

/**
 * Plays one segment of a voice, as a chain of buffers. When the data runs out, that chain fades out. The next starts
 * where that fade began.
 */
export class PcmSource implements SegmentSource {
  readonly #context: BaseAudioContext;
  readonly #resampler: Resampler;
  readonly #schedule: Plan;
  #chain?: BufferChain;
  /** Where the chain started, or the next one starts. */
  #position: Seconds;
  /** Set while it is dry: how many frames there were at that moment, and what ends the wait for more. */
  #dry?: {readonly frames: number; cancelWait?: () => void; hasWaited?: boolean};
  #stopsAt: Seconds = Infinity;
  #cancelStop?: () => void;
  #isOver = false;

  constructor(
    private readonly data: PcmData,
    private readonly segment: SegmentPlan,
  ) {
    const context = (this.#context = segment.output.context);
    this.#resampler = new Resampler(data.queue, (segment.rate * data.sampleRate) / context.sampleRate);
    this.#position = segment.position;
    this.#schedule = new Plan(context, (horizon) => this.#makeDue(horizon));
  }

  get isDry(): boolean {
    return !!this.#dry;
  }

  /** Infinity until that is certain. */
  get endsAt(): Seconds {
    const chain = this.#chain;
    return Math.min(this.#stopsAt, chain?.fadesAt === Infinity ? chain.endsAt : Infinity);
  }

  at(time: Seconds): Seconds {
    const chain = this.#chain;
    if (!chain) return this.#position;
    return this.#position + (clamp(time, chain.startsAt, chain.fadesAt) - chain.startsAt) * this.segment.rate;
  }

  stop(time: Seconds): void {
    if (this.#isOver) return;
    this.#stopsAt = time;
    this.#chain?.stop(time);
    this.#cancelStop?.();
    this.#cancelStop = planAlarm(this.#context, time, () => this.#finish());
    this.data.onChange();
  }

  setRange(): void {
    // It reads the length from its data. Having this method makes the voice plan its fade-out when the stream ends.
  }

  /** Call it when data has come, or the stream has ended. */
  update(): void {
    if (!this.#isOver) this.#schedule.update();
  }

  /** Call it when its turn has moved. It takes back what it has planned, unless that may have begun. */
  followTurn(): void {
    if (this.#chain && this.#mustMove(this.#chain)) {
      this.#chain.stop(0);
      this.#chain = undefined;
    }
    this.update();
  }

  #mustMove({startsAt}: BufferChain): boolean {
    const context = this.#context;
    const now = soon(context);
    const wanted = onSample(Math.max(this.#earliestStart, now), context);
    // An offline render tells of the end of the play before up to a block early, and would outrun a new chain.
    return startsAt > now && (wanted > startsAt || wanted < startsAt - BLOCK / context.sampleRate);
  }

  get #earliestStart(): Seconds {
    return Math.max(this.segment.time, this.data.turnAt);
  }

  #makeDue(horizon: () => Seconds): Seconds {
    while (this.#prepareNextBuffer()) {
      const due = this.#chain?.fadesAt ?? this.#earliestStart;
      if (due >= this.#stopsAt) break;
      if (due >= horizon()) return due;
      this.#addBuffer();
    }
    return Infinity;
  }

  /** The frame of the data at which the next buffer starts. */
  get #nextFrame(): number {
    return this.#position * this.data.sampleRate + (this.#chain?.length ?? 0) * this.#resampler.step;
  }

  /** How many frames can be made now, and whether they are the last. */
  #available(): readonly [count: number, reachesEnd: boolean] {
    const {data, segment} = this;
    const count = this.#resampler.countFrom(this.#nextFrame, !data.isGrowing);
    const allowed = ((segment.position + segment.length) * data.sampleRate - this.#nextFrame) / this.#resampler.step;
    const limit = Math.max(0, Math.ceil(allowed - 1e-6));
    return [Math.min(count, limit), !data.isGrowing || limit <= count];
  }

  /** Ends, runs dry or waits for the lead, if the data calls for that. @returns Whether there is a buffer to add. */
  #prepareNextBuffer(): boolean {
    const [count, reachesEnd] = this.#available();
    const [dry, {lead, queue}] = [this.#dry, this.data];
    if (this.#chain) return count > 0 || (reachesEnd && this.#chain.fadesAt < Infinity);
    const seconds = count / this.#context.sampleRate;
    // All that is left has been heard, in the fade.
    if (reachesEnd && (!count || (dry?.frames === queue.end && this.#isOnlyFade(seconds)))) this.#finish();
    if (reachesEnd) return !this.#isOver;
    // Too short for a fade at each end.
    if (seconds < 2 * DECLICK) {
      this.#runDry();
      return false;
    }
    if (!dry || dry.hasWaited || seconds >= lead) return true;
    // A source may fall silent without ending, and its last words are to be heard all the same.
    dry.cancelWait ??= atAudioTime(this.#context, this.#context.currentTime + lead, () => {
      dry.hasWaited = true;
      this.update();
    });
    return false;
  }

  #isOnlyFade(seconds: Seconds): boolean {
    const {reach, step} = this.#resampler;
    return seconds <= DECLICK + (reach / step + 2) / this.#context.sampleRate;
  }

  #addBuffer(): void {
    const context = this.#context;
    const {sampleRate} = context;
    const [count, reachesEnd] = this.#available();
    const length = Math.min(count, Math.round((this.#chain ? BUFFER_LENGTH : FIRST_BUFFER_LENGTH) * sampleRate));
    const isLast = reachesEnd && length === count;
    // The stream may have ended with nothing more, and the chain is still to be told.
    const buffer = length ? this.#nextBuffer(length) : undefined;
    // The clock is read only now, since that work takes time.
    if (this.#chain && soon(context) > this.#chain.fadesAt) return this.#runDry();
    const isNew = !this.#chain;
    const chain = (this.#chain ??= this.#startChain());
    if (buffer) chain.add(buffer, isLast);
    else chain.keepToEnd();
    if (isNew || isLast) this.#tellOfChange();
  }

  #nextBuffer(length: number): AudioBuffer {
    const buffer = this.#context.createBuffer(this.data.queue.channels, length, this.#context.sampleRate);
    for (let channel = 0; channel < buffer.numberOfChannels; channel++) {
      buffer.copyToChannel(this.#resampler.read(channel, this.#nextFrame, length), channel);
    }
    return buffer;
  }

  #startChain(): BufferChain {
    const {output, time} = this.segment;
    const startsAt = onSample(Math.max(this.#earliestStart, soon(this.#context)), this.#context);
    // At its own time, the voice fades it in where that is needed.
    const fadesIn = this.#position > 0 && startsAt > onSample(time, this.#context);
    const chain: BufferChain = new BufferChain(output, startsAt, fadesIn, (isSilent) => {
      if (chain !== this.#chain || this.#isOver) return;
      if (isSilent && this.endsAt <= chain.endsAt) return this.#finish();
      if (isSilent) this.#runDry();
      this.data.advanceTo(this.at(this.#context.currentTime));
      if (isSilent) this.update();
    });
    if (this.#stopsAt < Infinity) chain.stop(this.#stopsAt);
    this.#dry?.cancelWait?.();
    this.#dry = undefined;
    return chain;
  }

  #runDry(): void {
    if (this.#dry) return;
    this.#position = this.at(Infinity);
    this.#chain = undefined;
    this.#dry = {frames: this.data.queue.end};
    this.#tellOfChange();
  }

  #tellOfChange(): void {
    this.segment.onDrift();
    this.data.onChange();
  }

  #finish(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#schedule.cancel();
    this.#cancelStop?.();
    this.#dry?.cancelWait?.();
    this.segment.onEnd();
  }
}
