import type {Seconds} from 'ngx-audio-graph';
import {
  afterPlanning,
  DECLICK,
  type DirectiveHost,
  isLocked,
  isOver,
  onSample,
  Plan,
  type PlayerVoice,
} from 'ngx-audio-graph/internal';
import {firstChangeable, type Follower, MARGIN} from '../engine/follower';
import type {TransportEngine} from '../engine/transport-engine';
import type {Travel} from '../time/course';
import {Grid} from '../time/grid';
import {HAIR, type Quarters} from '../time/quarters';
import {type DueStep, DueTeller} from './due-teller';
import {isRest, type StepOptions} from './steps';
import type {Playable, Target} from './target';
import {TargetFile} from './target-file';

/** What a pattern plays, and where. */
export interface Part {
  readonly steps: readonly unknown[];
  /** For each step, the plays that it makes. */
  readonly plays: readonly (readonly StepOptions[])[];
  readonly every: Quarters;
  readonly from: Quarters;
  readonly until: Quarters;
}

interface MadeStep extends DueStep {
  /** Each voice, with the travel at which its step's length cuts it. */
  readonly voices: Map<PlayerVoice, Travel>;
}

/** Moves the search for a step past the last one. */
const PAST: Quarters = 1e-6;

/** Makes the steps of one pattern shortly before they are due, and takes back those that a change overtakes. */
export class Track implements Follower {
  readonly due: DueTeller;
  private readonly file: TargetFile;
  /** Missing until the pattern's element has all its inputs. */
  part?: Part;
  private readonly context: BaseAudioContext;
  /** Those that are to come or may still sound, in order. */
  private made: MadeStep[] = [];
  /** Where the search for the next step begins. */
  private cursor: Travel = 0;
  private planner?: Plan;
  /** The plays that the target has refused, which would be reported again in each round. */
  private refused = new WeakSet<StepOptions>();
  /** The earliest time that a `replanSoon` has asked for, while one is to come. */
  private staleFrom?: Seconds;

  constructor(
    private readonly transport: TransportEngine,
    private readonly host: DirectiveHost,
    node?: Playable,
    private readonly target?: Target,
  ) {
    this.context = transport.context;
    this.due = new DueTeller(this.context, host.destroyRef, () => this.made);
    this.file = new TargetFile(node, () => {
      this.replanSoon(0);
      transport.begin();
    });
  }

  setPart(part: Part): void {
    this.replanSoon(this.part ? Infinity : 0);
    this.part = part;
    this.transport.heard.refresh();
  }

  /** Call it when the target's inputs have changed. */
  retune(): void {
    this.file.isEmpty = false;
    this.refused = new WeakSet();
    if (this.part) this.replanSoon();
  }

  /** The index of the step that has begun at a travel, or -1. */
  indexAt(travel: Travel): number {
    const {part, transport} = this;
    const count = part?.steps.length && transport.phase !== 'stopped' ? this.gridOf(part).countAt(travel) : -1;
    return count < 0 ? -1 : count % part!.steps.length;
  }

  load(): boolean {
    return !!this.part?.steps.some((step) => !isRest(step)) && this.file.load();
  }

  plan(): void {
    (this.planner ??= new Plan(this.context, (horizon) => this.makeDue(horizon))).update();
  }

  replan(time: Seconds): void {
    // The patterns before it may have taken until past that time. A step that is too near to cancel would come twice.
    const earliest = firstChangeable(this.context, MARGIN);
    const tooNear = this.made.findLast(({when}) => when < earliest)?.travel ?? -1;
    this.remake(Math.max(this.travelAt(Math.max(time, earliest)), tooNear + PAST));
  }

  /**
   * Call it when a voice has been stopped or paused by others. One that was still to come is made again, unless it gave
   * way to `retrigger`.
   */
  mend(voice: PlayerVoice): void {
    const wasToCome = voice.when > this.context.currentTime && voice.cutAt > voice.when;
    const isMissed = wasToCome && this.made.some(({voices}) => voices.has(voice));
    if (isMissed && this.transport.phase === 'playing') this.replanSoon(voice.when - DECLICK);
  }

  release(time: Seconds): void {
    const from = this.travelAt(time);
    this.takeBack(from);
    this.due.toldUntil = Math.min(this.due.toldUntil, from - PAST);
    this.eachVoice((voice) => voice.stop(time));
    this.target?.stop?.(time);
    this.plan();
  }

  pause(time: Seconds): void {
    const from = this.travelAt(time);
    this.takeBack(from);
    this.eachVoice((voice) => voice.pause());
    this.target?.stop?.(time);
    this.remake(from);
  }

  resume(time: Seconds): void {
    this.staleFrom = undefined;
    this.eachVoice((voice) => {
      if (voice.phase !== 'paused') return;
      voice.when = time;
      voice.resume();
    });
    this.remake(this.travelAt(time));
  }

  clear(): void {
    const made = this.made.splice(0);
    for (const {voices} of made) for (const voice of voices.keys()) voice.stop();
    if (this.planner) this.target?.stop?.();
    this.planner?.cancel();
    this.planner = undefined;
    this.cursor = 0;
    this.due.toldUntil = -1;
    this.due.update();
  }

  /**
   * Replans once the changes of this task are all in.
   * @param from Given where steps are missing from then on, so that even the nearest are worth making.
   */
  private replanSoon(from: Seconds = Infinity): void {
    this.staleFrom = Math.min(this.staleFrom ?? Infinity, from);
    afterPlanning(this.context, this.replanStale);
  }

  private readonly replanStale = (): void => {
    const {context, staleFrom} = this;
    this.staleFrom = undefined;
    if (staleFrom === undefined || this.transport.phase !== 'playing' || this.host.destroyRef.destroyed) return;
    this.replan(Math.min(firstChangeable(context), staleFrom));
  };

  private remake(from: Travel): void {
    this.takeBack(from);
    this.cursor = from;
    this.eachVoice((voice, step) => this.setEnd(voice, step));
    this.plan();
  }

  private gridOf({every, from, until}: Part): Grid {
    return new Grid(this.transport.course, every, from, until);
  }

  private travelAt(time: Seconds): Travel {
    return this.transport.course.travelAt(time);
  }

  private timeAt(travel: Travel): Seconds {
    return onSample(this.transport.course.timeAt(travel), this.context);
  }

  private eachVoice(action: (voice: PlayerVoice, step: MadeStep) => void): void {
    for (const step of this.made) for (const voice of step.voices.keys()) action(voice, step);
  }

  /** Cancels the steps from a travel on. */
  private takeBack(from: Travel): void {
    const kept = this.made.findLastIndex(({travel}) => travel <= from - HAIR) + 1;
    const dropped = this.made.splice(kept);
    for (const {voices} of dropped) for (const voice of voices.keys()) voice.stop();
    if (dropped.length) this.target?.takeBack?.(dropped[0].when);
    this.cursor = Math.min(this.cursor, from);
  }

  private makeDue(horizon: Seconds): Seconds {
    const {context, part, due} = this;
    const {phase, stopsAt} = this.transport;
    const now = context.currentTime;
    const isCurrent = (step: MadeStep): boolean =>
      step.when >= now || due.isWaiting(step) || [...step.voices.keys()].some((voice) => !isOver(voice));
    this.made = this.made.filter(isCurrent);

    let when = Infinity;
    if (part && !part.steps.every(isRest) && phase === 'playing' && !isLocked(context)) {
      const grid = this.gridOf(part);
      const isReady = !this.file.load() && this.file.isReady;
      // After a freeze, what has passed is left out.
      this.cursor = Math.max(this.cursor, this.travelAt(now));
      for (;;) {
        const travel = grid.next(this.cursor);
        when = this.timeAt(travel);
        if (when >= Math.min(horizon, stopsAt)) break;
        this.cursor = travel + PAST;
        const index = grid.countAt(travel) % part.steps.length;
        if (isRest(part.steps[index])) continue;
        const step = {index, value: part.steps[index], when, travel, voices: new Map()};
        this.made.push(step);
        if (isReady) for (const play of part.plays[index]) this.play(play, step, grid);
      }
    }
    due.update();
    return when < stopsAt ? when : Infinity;
  }

  private play(play: StepOptions, step: MadeStep, grid: Grid): void {
    if (this.refused.has(play)) return;
    const {course, busFade, stopsAt} = this.transport;
    const {when, travel} = step;
    const end = travel + grid.lengthOf(Number(play.length ?? 1), travel);
    const seconds = this.timeAt(Math.min(end, course.comesRound(travel))) - when;
    const voice = this.target!.play({...play, when}, seconds);
    if (stopsAt < Infinity) this.target!.stop?.(stopsAt);
    if (!voice) return;
    if (isOver(voice)) return void this.refused.add(play);
    busFade.join(voice, when);
    step.voices.set(voice, play.length || voice.loop ? end : Infinity);
    this.setEnd(voice, step);
    if (stopsAt < Infinity) voice.stop(stopsAt);
  }

  /** Cuts a voice that would outlast its step's length, or meet itself in the next round of the transport's loop. */
  private setEnd(voice: PlayerVoice, {travel, voices}: MadeStep): void {
    if (this.target!.keepsLength || isOver(voice)) return;
    const end = this.timeAt(Math.min(voices.get(voice)!, this.transport.course.comesRound(travel)));
    // Its fade is over by then, so that it never adds to the level of what follows.
    voice.giveWayAt(voice.sound.endsAt() > end + DECLICK / 10 ? end - DECLICK : Infinity);
  }
}
