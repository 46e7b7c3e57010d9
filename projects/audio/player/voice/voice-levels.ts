import {type AudioParamAutomation, type Seconds, ɵTimeline} from 'ngx-audio-graph';
import {line} from './levels';

type Moves = readonly AudioParamAutomation[];

/** The levels that a voice carries from take to take. One that stays at 1 is never made. */
export class VoiceLevels {
  hasBegun = false;
  /** From when a stop or a fade-out lowers the voice, and when it is silent. */
  endsFrom: Seconds = Infinity;
  silentAt: Seconds = Infinity;
  private endings?: ɵTimeline[];
  /** How much of the clip's end fades out, in the clip's own time. */
  private tail: Seconds = 0;
  private volume?: ɵTimeline;
  private fade?: ɵTimeline;
  /** Fades that were asked for before the start. */
  private early?: Moves[];

  get hasEarlyFades(): boolean {
    return !!this.early;
  }

  /** For the first start, and for each resume, which takes only the volume. */
  begin(time: Seconds, volume: number, fadeIn: Seconds, tail: Seconds): void {
    this.volume = volume === 1 ? undefined : new ɵTimeline(volume);
    if (this.hasBegun) return;
    this.hasBegun = true;
    this.tail = tail;
    if (fadeIn) (this.fade = new ɵTimeline(0)).replace(time, line(1, fadeIn), 0);
    this.early?.forEach((moves) => this.moveFade(time, moves, 0));
  }

  moveVolume(time: Seconds, moves: Moves, now: Seconds): void {
    (this.volume ??= new ɵTimeline(1)).replace(time, moves, now);
  }

  moveFade(time: Seconds, moves: Moves, now: Seconds): void {
    if (this.hasBegun) (this.fade ??= new ɵTimeline(1)).replace(time, moves, now);
    else (this.early ??= []).push(moves);
  }

  /**
   * The earliest silence wins, so that nothing brings back a voice that was to stop.
   * @param time When the ramp can start: at `asked`, or a moment later.
   */
  end(asked: Seconds, time: Seconds, ramp: AudioParamAutomation): void {
    if (asked >= this.endsFrom && time + ramp.duration >= this.silentAt) return;
    this.endsFrom = Math.min(this.endsFrom, asked);
    this.silentAt = Math.min(this.silentAt, time + ramp.duration);
    const ending = new ɵTimeline(1);
    ending.replace(time, [ramp], 0);
    (this.endings ??= []).push(ending);
  }

  /** @param endsAt When the voice comes to its natural end, at this rate, after this much of the clip. */
  all(endsAt: Seconds, rate: number, length: Seconds): ɵTimeline[] {
    const levels = this.endings?.slice() ?? [];
    if (this.volume) levels.push(this.volume);
    if (this.fade) levels.push(this.fade);
    if (this.tail && endsAt < Infinity) {
      const duration = Math.min(this.tail, length) / rate;
      const tail = new ɵTimeline(1);
      tail.replace(endsAt - duration, line(0, duration), -Infinity);
      levels.push(tail);
    }
    return levels;
  }
}
