import type {Seconds} from 'ngx-audio-graph';
import {clamp} from 'ngx-audio-graph/internal';
import type {Controls} from '../playing/controls';
import type {Stages} from '../playing/envelope';
import {type LayerEnvelope, modulationEnvelope, straight, volumeEnvelope} from './envelopes';
import {
  ATTENUATION,
  CENTS_A_KEY,
  COARSE_TUNE,
  delayOf,
  END,
  END_COARSE,
  FINE_TUNE,
  gainOf,
  LOOP_END,
  LOOP_END_COARSE,
  LOOP_MODE,
  LOOP_START,
  LOOP_START_COARSE,
  MOD_ENVELOPE_TO_CUTOFF,
  MOD_ENVELOPE_TO_PITCH,
  PAN,
  ratioOf,
  RESONANCE,
  ROOT_KEY,
  START,
  START_COARSE,
  VOLUME_ENVELOPE,
} from './generators';
import type {Patch} from './patch';

const [LOOPS, LOOPS_WHILE_HELD] = [1, 3];
/** How long a layer takes to give way to another of its exclusive class. */
const CHOKE: Seconds = 0.02;

/** One sample of a note, as arithmetic. Positions are in the note's own time, and places in the buffer's. */
export class Layer {
  readonly volume: LayerEnvelope;
  readonly modulation?: LayerEnvelope;
  /** How fast the buffer passes, before any modulation. */
  readonly speed: number;
  /** The position at which the sample starts. */
  readonly delay: Seconds;
  /** The place at which it ends. */
  readonly end: Seconds;
  /** In centibels. */
  readonly attenuation: number;
  /** In centibels. */
  readonly resonance: number;
  /** The position at which it is let go. */
  releasedAt: Seconds = Infinity;
  /** Set where its voice plays into a filter that takes the place of its own. */
  isFilteredLater = false;
  /** Set where its voice's gain follows its volume envelope. */
  isShapedLater = false;
  #chokedAt: Seconds = Infinity;
  readonly #start: Seconds;
  private readonly loop?: readonly [start: Seconds, end: Seconds];

  constructor(
    readonly patch: Patch,
    stages: Partial<Stages>,
  ) {
    const {values, key, recording} = patch;
    const {buffer, frameRate, sampleRate, loop} = recording;
    this.volume = volumeEnvelope(patch, stages);
    if (values[MOD_ENVELOPE_TO_PITCH] || values[MOD_ENVELOPE_TO_CUTOFF]) this.modulation = modulationEnvelope(patch);
    this.delay = delayOf(values[VOLUME_ENVELOPE]);
    this.attenuation = Math.max(0, values[ATTENUATION]);
    this.resonance = clamp(values[RESONANCE], 0, 960);

    const root = values[ROOT_KEY] < 0 ? recording.rootKey : values[ROOT_KEY];
    // As in FluidSynth, the correction is part of the sample's key, and so is scaled with it.
    const cents =
      values[CENTS_A_KEY] * (key - root + recording.correction / 100) + 100 * values[COARSE_TUNE] + values[FINE_TUNE];
    this.speed = clamp((ratioOf(cents) * sampleRate) / frameRate, 2 ** -10, 2 ** 10);

    const place = (frame: number, fine: number, coarse: number): Seconds =>
      clamp(Math.round(frame + values[fine] + 0x8000 * values[coarse]) / frameRate, 0, buffer.duration);
    this.#start = place(0, START, START_COARSE);
    this.end = place(buffer.duration * frameRate, END, END_COARSE);
    const [from, to] = [place(loop[0], LOOP_START, LOOP_START_COARSE), place(loop[1], LOOP_END, LOOP_END_COARSE)];
    if (values[LOOP_MODE] & LOOPS && from < to) this.loop = [from, to];
  }

  /** The position at which it leaves its loop, to play the rest of its sample. */
  get loopsUntil(): Seconds {
    if (!this.loop) return 0;
    return (this.patch.values[LOOP_MODE] & 3) === LOOPS_WHILE_HELD ? this.releasedAt : Infinity;
  }

  /** The position at which its envelope has closed. */
  get silentAt(): Seconds {
    const {time, value} = this.volume.shape.end;
    return value ? Infinity : time;
  }

  get duration(): Seconds {
    const last = Math.max(this.delay, this.loopsUntil);
    return Math.min(this.silentAt, last < Infinity ? last + (this.end - this.placeAt(last)) / this.speed : last);
  }

  /**
   * How far an LFO moves something. Many a note is silent before its LFO's delay is over, and needs no nodes for it.
   * @param lfo `MOD_LFO` or `VIBRATO_LFO`.
   */
  swing(lfo: number, generator: number): number {
    const {values} = this.patch;
    return delayOf(values[lfo]) < this.silentAt ? values[generator] : 0;
  }

  isPanned(controls?: Controls): boolean {
    return !!(this.patch.values[PAN] || controls?.pan);
  }

  /** The gain at the peak of its volume envelope. */
  peak(controls?: Controls): number {
    const {level, recording} = this.patch;
    // A panner takes 3 dB off a mono signal in the centre.
    const makeUp = this.isPanned(controls) && recording.buffer.numberOfChannels === 1 ? Math.SQRT2 : 1;
    // A resonance lowers all else by half of its height.
    return level * makeUp * gainOf(this.attenuation + this.resonance / 2);
  }

  loopAt(position: Seconds): Layer['loop'] {
    return position < this.loopsUntil ? this.loop : undefined;
  }

  placeAt(position: Seconds): Seconds {
    const {loop, delay, speed} = this;
    const gone = Math.max(0, position - delay);
    const looped = clamp(this.loopsUntil - delay, 0, gone);
    let place = this.#start + looped * speed;
    if (loop && place >= loop[1]) place = loop[0] + ((place - loop[0]) % (loop[1] - loop[0]));
    return place + (gone - looped) * speed;
  }

  /** @returns Whether that changed anything. */
  letGo(position: Seconds): boolean {
    if (position >= Math.min(this.releasedAt, this.#chokedAt, this.silentAt)) return false;
    this.releasedAt = position;
    for (const envelope of [this.volume, this.modulation]) {
      envelope?.shape.replace(position, envelope.release(envelope.shape.valueAt(position)));
    }
    // The release has taken the place of a choke that was planned for later.
    this.choke(this.#chokedAt);
    return true;
  }

  /** @returns Whether that changed anything. */
  choke(position: Seconds): boolean {
    if (position + CHOKE >= this.silentAt) return false;
    this.#chokedAt = position;
    this.volume.shape.replace(position, [straight(0, CHOKE)]);
    return true;
  }
}
