import type {Move} from '../automation/audio-param-input';
import {line} from '../automation/follow-product';
import {Timeline} from '../automation/timeline';
import {DECLICK} from '../clock/clock';
import type {Seconds} from '../platform/units';

type Moves = readonly Move[];

function fall(time: Seconds, duration: Seconds): Timeline {
  return new Timeline(1).replace(time, line(0, duration));
}

/** The levels that a voice carries from segment to segment. One that stays at 1 is never made. */
export class VoiceLevels {
  /** When the voice first sounds. It is known once the first segment has been made. */
  startsAt: Seconds = Infinity;
  /** From when a stop or a fade-out lowers the voice. */
  endsFrom: Seconds = Infinity;
  /** When that has made it silent. */
  endedAt: Seconds = Infinity;
  /** When it gives way to another voice. Unlike a stop, this can be taken back until then. */
  cutAt: Seconds = Infinity;
  #endings?: Timeline[];
  /** How much of the clip's end fades out, in the clip's own time. */
  #tail: Seconds = 0;
  #volume?: Timeline;
  #fade?: Timeline;
  /** Fades that were asked for before the start, which they wait for. */
  #early?: [time: Seconds, moves: Moves][];
  /** The volumes that a voice with an output of its own does not pass through. */
  bypassed?: readonly Timeline[];

  get hasEarlyFades(): boolean {
    return !!this.#early;
  }

  get silentAt(): Seconds {
    return Math.min(this.endedAt, this.cutAt + this.#cutLength);
  }

  /** A voice that is cut at its start leaves no blip. */
  get #cutLength(): Seconds {
    return this.cutAt > this.startsAt ? DECLICK : 0;
  }

  /** For the first start, and for each resume, which takes only the volume. */
  begin(time: Seconds, volume: number, fadeIn: Seconds, tail: Seconds): void {
    this.#volume = volume === 1 ? undefined : new Timeline(volume);
    if (this.startsAt < Infinity) return;
    this.startsAt = time;
    this.#tail = tail;
    this.#fade = fadeIn ? new Timeline(0).replace(time, line(1, fadeIn)) : undefined;
    this.#early?.forEach(([from, moves]) => (this.#fade ??= new Timeline(1)).replace(Math.max(from, time), moves));
  }

  /** Takes back a start that has not come, with its fades. */
  postpone(): void {
    this.startsAt = this.cutAt = Infinity;
  }

  moveVolume(time: Seconds, moves: Moves, now: Seconds): void {
    (this.#volume ??= new Timeline(1)).replace(time, moves).forget(now);
  }

  moveFade(time: Seconds, moves: Moves, now: Seconds): void {
    if (now <= this.startsAt) (this.#early ??= []).push([time, moves]);
    if (this.startsAt === Infinity) return;
    (this.#fade ??= new Timeline(1)).replace(Math.max(time, this.startsAt), moves).forget(now);
  }

  /**
   * The earliest silence wins, so that nothing brings back a voice that was to stop.
   * @param time When the ramp can start: at `asked`, or a moment later.
   * @param ramp How much of the duration, at its end, the level takes to fall.
   */
  end(asked: Seconds, time: Seconds, duration: Seconds, ramp: Seconds): void {
    if (asked >= this.endsFrom && time + duration >= this.endedAt) return;
    this.endsFrom = Math.min(this.endsFrom, asked);
    this.endedAt = Math.min(this.endedAt, time + duration);
    (this.#endings ??= []).push(fall(time + (duration - ramp), ramp));
  }

  /** @param endsAt When the voice comes to its natural end, at this rate, after this much of the clip. */
  all(endsAt: Seconds, rate: number, length: Seconds): Timeline[] {
    const levels = this.#endings?.slice() ?? [];
    if (this.bypassed) levels.push(...this.bypassed);
    if (this.#volume) levels.push(this.#volume);
    if (this.#fade) levels.push(this.#fade);
    if (this.cutAt < Infinity) levels.push(fall(this.cutAt, this.#cutLength));
    if (this.#tail && endsAt < Infinity) {
      const duration = Math.min(this.#tail, length) / rate;
      levels.push(fall(endsAt - duration, duration));
    }
    return levels;
  }
}
