import type {Seconds} from 'ngx-audio-graph';
import {onSample} from 'ngx-audio-graph/internal';
import type {TransportEngine} from '../engine/transport-engine';
import {EPSILON, type Quarters} from '../time/quarters';
import type {ElapsedBeats} from '../time/tempo-map';

export interface StemSettings {
  readonly at: Quarters;
  /** In beats a minute. Without it, the stem plays at its own speed. */
  readonly tempo?: number;
}

/** A span of time in which a stem moves straight on, at one rate. */
export interface Span {
  readonly time: Seconds;
  readonly endsAt: Seconds;
  /** In the file, as if a loop of it went straight on. */
  readonly position: Seconds;
  /** 0 is silence. */
  readonly rate: number;
  /** Set where it goes on from the span before, with no jump. */
  readonly goesOn: boolean;
}

interface PlacedSpan extends Span {
  readonly elapsed: ElapsedBeats;
  readonly until: ElapsedBeats;
  readonly inSong: Quarters;
  readonly settings: StemSettings;
}

/** A ramp of the tempo is followed in spans this long. Each has its average rate, so nothing drifts. */
const RAMP_SPAN: Seconds = 0.05;
const SAME_POSITION: Quarters = 1e-6;

export function positionIn({time, position, rate}: Span, later: Seconds): Seconds {
  return position + (later - time) * rate;
}

/** Where in its file a stem is at each time. It is arithmetic on the tempo map, and makes no sound. */
export class StemTimeline {
  settings: StemSettings = {at: 0};
  #spans: PlacedSpan[] = [];

  constructor(private readonly transport: TransportEngine) {}

  /** Call it when the tempo map or the settings have changed from a time on. @returns When that takes effect. */
  redoFrom(time: Seconds): Seconds {
    const {tempoMap, currentState, context} = this.transport;
    const elapsed = tempoMap.elapsedAt(time);
    const isPlaying = currentState === 'playing';
    // The transport may be waiting for its start.
    if (isPlaying) time = Math.max(time, onSample(tempoMap.timeAt(elapsed), context));
    const spans = (this.#spans = this.#spans.filter((span) => span.time < time));
    // A stem with no voice has not been asked for its spans.
    if (spans.length && spans.at(-1)!.endsAt < time) spans.length = 0;
    if (isPlaying || spans.length) this.#add(time, elapsed);
    return time;
  }

  clear(): void {
    this.#spans = [];
  }

  /** Nothing before the transport has started. */
  spanAt(time: Seconds): Span | undefined {
    const spans = this.#spans;
    while (spans.length && spans.at(-1)!.endsAt <= time) this.#add(spans.at(-1)!.endsAt, spans.at(-1)!.until);
    return spans.findLast((span) => span.time <= time) ?? spans[0];
  }

  #add(time: Seconds, elapsed: ElapsedBeats): void {
    const {tempoMap, stopsAt, context} = this.transport;
    const {settings} = this;
    const {at, tempo} = settings;
    const inSong = tempoMap.positionAt(elapsed);
    const {speed, isRamp, end} = tempoMap.runFrom(elapsed);
    const hasBegun = inSong > at - EPSILON;
    const last = this.#spans.at(-1);
    const goesOn =
      last?.settings === settings &&
      last.inSong > at - EPSILON &&
      Math.abs(last.inSong + elapsed - last.elapsed - inSong) < SAME_POSITION;

    let until = end;
    if (!hasBegun) until = Math.min(end, elapsed + at - inSong);
    else if (tempo && isRamp) until = Math.min(end, tempoMap.elapsedAt(time + RAMP_SPAN));
    const [exactStart, exactEnd] = [tempoMap.timeAt(elapsed), tempoMap.timeAt(until)];
    const endsAt = time < stopsAt ? Math.min(stopsAt, onSample(exactEnd, context)) : Infinity;

    const secondsAQuarter = tempo ? 60 / tempo : 1 / speed;
    const position = goesOn && !tempo ? positionIn(last, time) : Math.max(0, (inSong - at) * secondsAQuarter || 0);
    const averageSpeed = isRamp ? (until - elapsed) / (exactEnd - exactStart) : speed;
    const sounds = hasBegun && speed && time < stopsAt;
    // Rounded as a param rounds it, so that a stem at the song's own tempo has a rate of exactly 1.
    const rate = !sounds ? 0 : tempo ? Math.fround(averageSpeed * secondsAQuarter) : 1;

    this.#spans.push({time, endsAt, position, rate, goesOn, elapsed, until, inSong, settings});
    while (this.#spans[1]?.time < context.currentTime - 1) this.#spans.shift();
  }
}
