import {type Seconds, ɵatAudioTime, ɵautomate, ɵisLive} from 'ngx-audio-graph';
import {BufferTape} from '../voice/buffer-tape';
import type {Cue, Run, Tape} from '../voice/tape';

/** A clip with its place in the sequence. */
interface Part {
  readonly tape: BufferTape;
  readonly at: Seconds;
  readonly volume: number;
  readonly fadeIn: Seconds;
  /** Known only once the next part has come. */
  fadeOut: Seconds;
}

/** How far ahead of a live context the parts are started. */
const LOOK_AHEAD: Seconds = 2;
const CURVE_POINTS = 33;

/** Equal power, so that unrelated clips do not dip where they cross. */
function levelOf({tape, volume, fadeIn, fadeOut}: Part, position: Seconds): number {
  const side = (gone: Seconds, length: Seconds): number =>
    gone >= length ? 1 : Math.sin((Math.max(0, gone / length) * Math.PI) / 2);
  return volume * (fadeIn ? side(position, fadeIn) : 1) * (fadeOut ? side(tape.duration - position, fadeOut) : 1);
}

/** Clips laid out in time. It can grow while it plays. */
export class SequenceTape implements Tape {
  duration: Seconds = 0;
  isGrowing = false;
  private readonly parts: Part[] = [];
  /** One for each run that is under way. */
  private readonly planners = new Set<() => void>();

  /**
   * @param at Its place. By default it follows the last part, and overlaps that by `crossfade`.
   * @param earliest The place that playing has reached: a part that comes too late for its turn starts there.
   */
  add(tape: BufferTape, volume: number, at: Seconds | undefined, crossfade: Seconds, earliest: Seconds): void {
    const last = this.parts.at(-1);
    const lastEnd = last ? last.at + last.tape.duration : 0;
    let fadeIn = 0;
    if (at === undefined) {
      const room = last ? Math.min(last.tape.duration - last.fadeIn, tape.duration / 2) : 0;
      at = Math.max(lastEnd - Math.min(crossfade, room), earliest);
      fadeIn = Math.max(0, lastEnd - at);
      if (last) last.fadeOut = fadeIn;
    }
    this.parts.push({tape, at, volume, fadeIn, fadeOut: 0});
    this.duration = Math.max(this.duration, at + tape.duration);
  }

  /** Call it after adding. */
  replan(isGrowing: boolean): void {
    this.isGrowing = isGrowing;
    this.planners.forEach((plan) => plan());
  }

  run(cue: Cue): Run {
    const {output, time, position, rate} = cue;
    const {context} = output;
    const at = (later: Seconds): Seconds => position + Math.max(0, later - time) * rate;
    const timeOf = (place: Seconds): Seconds => time + (place - position) / rate;
    const started = new Set<Part>();
    const sounding = new Map<Part, {run: Run; gain: GainNode; fadeOut: Seconds}>();
    let stopsAt = Infinity;
    let cancelAlarm: (() => void) | undefined;

    const curve = (part: Part, gain: GainNode, from: Seconds, to: Seconds): void => {
      if (from >= to) return;
      const step = (to - from) / (CURVE_POINTS - 1);
      const value = Array.from({length: CURVE_POINTS}, (_, index) => levelOf(part, from + step * index));
      ɵautomate(context, gain.gain, {value, duration: (to - from) / rate}, timeOf(part.at + from));
    };
    const start = (part: Part, from: Seconds): void => {
      const gain = new GainNode(context, {gain: levelOf(part, from)});
      gain.connect(output);
      curve(part, gain, from, part.fadeIn);
      const onEnd = (): void => {
        gain.disconnect();
        sounding.delete(part);
      };
      const length = part.tape.duration - from;
      const run = part.tape.run({...cue, output: gain, time: timeOf(part.at + from), position: from, length, onEnd});
      sounding.set(part, {run, gain, fadeOut: 0});
    };
    const finish = (): void => {
      this.planners.delete(plan);
      // Not at 0: an alarm rings while the block of its time is still being rendered.
      if (stopsAt < Infinity) sounding.forEach(({run}) => run.stop(stopsAt));
      cue.onEnd();
    };
    const plan = (): void => {
      const now = context.currentTime;
      // An offline render outruns any timer.
      const horizon = ɵisLive(context) ? now + LOOK_AHEAD : Infinity;
      for (const part of this.parts) {
        if (started.has(part) || timeOf(part.at) >= Math.min(horizon, stopsAt)) continue;
        started.add(part);
        const from = Math.max(0, at(now) - part.at);
        if (from < part.tape.duration) start(part, from);
      }
      for (const [part, voice] of sounding) {
        const {duration} = part.tape;
        if (voice.fadeOut === part.fadeOut) continue;
        curve(part, voice.gain, Math.max(duration - (voice.fadeOut = part.fadeOut), at(now) - part.at), duration);
      }
      const end = Math.min(stopsAt, this.isGrowing ? Infinity : timeOf(this.duration));
      cancelAlarm?.();
      if (end <= horizon && end < Infinity) cancelAlarm = ɵatAudioTime(context, end, finish);
      else if (horizon < Infinity) cancelAlarm = ɵatAudioTime(context, now + LOOK_AHEAD / 2, plan);
    };
    this.planners.add(plan);
    plan();

    return {
      at,
      stop(when) {
        stopsAt = when;
        plan();
      },
    };
  }
}
