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
import type {ElapsedBeats} from '../time/tempo-map';
import {Grid} from '../time/grid';
import {EPSILON, type Quarters} from '../time/quarters';
import {rollAt, seedOf} from './chance';
import {type DueStep, StepEmitter} from './step-emitter';
import {chanceOf, isRest, type StepOptions} from './steps';
import type {Playable, Target} from './target';
import {TargetFile} from './target-file';

/** What a pattern plays, and where. */
export interface PatternSettings {
  readonly steps: readonly unknown[];
  /** For each step, the plays that it makes. */
  readonly plays: readonly (readonly StepOptions[])[];
  readonly every: Quarters;
  readonly from: Quarters;
  readonly until: Quarters;
  readonly seed?: number;
}

interface MadeStep extends DueStep {
  /** Each voice, with the elapsed beat at which its step's length cuts it. */
  readonly voices: Map<PlayerVoice, ElapsedBeats>;
}

/** Moves the search for a step past the last one. */
const PAST: Quarters = 1e-6;

/** Makes the steps of one pattern shortly before they are due, and takes back those that a change overtakes. */
export class StepScheduler implements Follower {
  readonly due: StepEmitter;
  private readonly file: TargetFile;
  /** Missing until the pattern's element has all its inputs. */
  part?: PatternSettings;
  private readonly context: BaseAudioContext;
  /** Those that are to come or may still sound, in order. */
  private made: MadeStep[] = [];
  /** Where the search for the next step begins. */
  private cursor: ElapsedBeats = 0;
  private planner?: Plan;
  /** New for each run. */
  private randomSeed = seedOf(Math.random());
  private readonly place: number;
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
    this.place = transport.followers.size;
    this.due = new StepEmitter(this.context, host.destroyRef, () => this.made);
    this.file = new TargetFile(node, () => {
      this.replanSoon(0);
      transport.begin();
    });
  }

  setPart(part: PatternSettings): void {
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

  /** The index of the step that has begun at an elapsed beat, or -1. */
  indexAt(elapsed: ElapsedBeats): number {
    const {part, transport} = this;
    const count = part?.steps.length && transport.currentState !== 'stopped' ? this.gridOf(part).countAt(elapsed) : -1;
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
    const tooNear = this.made.findLast(({when}) => when < earliest)?.elapsed ?? -1;
    this.remake(Math.max(this.elapsedAt(Math.max(time, earliest)), tooNear + PAST));
  }

  /**
   * Call it when a voice has been stopped or paused by others. One that was still to come is made again, unless it gave
   * way to `retrigger`.
   */
  mend(voice: PlayerVoice): void {
    const wasToCome = voice.when > this.context.currentTime && voice.cutAt > voice.when;
    const isMissed = wasToCome && this.made.some(({voices}) => voices.has(voice));
    if (isMissed && this.transport.currentState === 'playing') this.replanSoon(voice.when - DECLICK);
  }

  release(time: Seconds): void {
    const from = this.elapsedAt(time);
    this.takeBack(from);
    this.due.emittedUntil = Math.min(this.due.emittedUntil, from - PAST);
    this.eachVoice((voice) => voice.stop(time));
    this.target?.stop?.(time);
    this.plan();
  }

  pause(time: Seconds): void {
    const from = this.elapsedAt(time);
    this.takeBack(from);
    this.eachVoice((voice) => voice.pause());
    this.target?.stop?.(time);
    this.remake(from);
  }

  resume(time: Seconds): void {
    this.staleFrom = undefined;
    this.eachVoice((voice) => {
      if (voice.currentState !== 'paused') return;
      voice.when = time;
      voice.resume();
    });
    this.remake(this.elapsedAt(time));
  }

  clear(): void {
    const made = this.made.splice(0);
    for (const {voices} of made) for (const voice of voices.keys()) voice.stop();
    if (this.planner) this.target?.stop?.();
    this.planner?.cancel();
    this.planner = undefined;
    this.cursor = 0;
    this.randomSeed = seedOf(Math.random());
    this.due.emittedUntil = -1;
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
    if (staleFrom === undefined || this.transport.currentState !== 'playing' || this.host.destroyRef.destroyed) return;
    this.replan(Math.min(firstChangeable(context), staleFrom));
  };

  private remake(from: ElapsedBeats): void {
    this.takeBack(from);
    this.cursor = from;
    this.eachVoice((voice, step) => this.setEnd(voice, step));
    this.plan();
  }

  /** Under a transport's seed, each pattern has its own, by its place among the others. */
  private seedFor({seed}: PatternSettings): number {
    const shared = this.transport.seed;
    if (seed !== undefined) return seedOf(seed);
    return shared === undefined ? this.randomSeed : seedOf(shared, this.place);
  }

  private gridOf({every, from, until}: PatternSettings): Grid {
    return new Grid(this.transport.tempoMap, every, from, until);
  }

  private elapsedAt(time: Seconds): ElapsedBeats {
    return this.transport.tempoMap.elapsedAt(time);
  }

  private timeAt(elapsed: ElapsedBeats): Seconds {
    return onSample(this.transport.tempoMap.timeAt(elapsed), this.context);
  }

  private eachVoice(action: (voice: PlayerVoice, step: MadeStep) => void): void {
    for (const step of this.made) for (const voice of step.voices.keys()) action(voice, step);
  }

  /** Cancels the steps from an elapsed beat on. */
  private takeBack(from: ElapsedBeats): void {
    const kept = this.made.findLastIndex(({elapsed}) => elapsed <= from - EPSILON) + 1;
    const dropped = this.made.splice(kept);
    for (const {voices} of dropped) for (const voice of voices.keys()) voice.stop();
    if (dropped.length) this.target?.takeBack?.(dropped[0].when);
    this.cursor = Math.min(this.cursor, from);
  }

  private makeDue(horizon: () => Seconds): Seconds {
    const {context, part, due} = this;
    const {currentState, stopsAt} = this.transport;
    const now = context.currentTime;
    const isCurrent = (step: MadeStep): boolean =>
      step.when >= now || due.isWaiting(step) || [...step.voices.keys()].some((voice) => !isOver(voice));
    this.made = this.made.filter(isCurrent);

    let when = Infinity;
    if (part && !part.steps.every(isRest) && currentState === 'playing' && !isLocked(context)) {
      const grid = this.gridOf(part);
      const seed = this.seedFor(part);
      const isReady = !this.file.load() && this.file.isReady;
      // After a freeze, what has passed is left out.
      this.cursor = Math.max(this.cursor, this.elapsedAt(now));
      for (;;) {
        const elapsed = grid.next(this.cursor);
        when = this.timeAt(elapsed);
        if (when >= Math.min(horizon(), stopsAt)) break;
        this.cursor = elapsed + PAST;
        const index = grid.countAt(elapsed) % part.steps.length;
        const roll = rollAt(seed, elapsed);
        if (roll >= chanceOf(part.steps[index])) continue;
        const step = {index, value: part.steps[index], when, elapsed, voices: new Map()};
        this.made.push(step);
        if (isReady) for (const play of part.plays[index]) if (roll < (play.chance ?? 1)) this.play(play, step, grid);
      }
    }
    due.update();
    return when < stopsAt ? when : Infinity;
  }

  private play(play: StepOptions, step: MadeStep, grid: Grid): void {
    if (this.refused.has(play) || !this.planner?.admit(step.when)) return;
    const {tempoMap, busFade, stopsAt} = this.transport;
    const {when, elapsed} = step;
    const end = elapsed + grid.lengthOf(Number(play.length ?? 1), elapsed);
    const seconds = this.timeAt(Math.min(end, tempoMap.comesRound(elapsed))) - when;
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
  private setEnd(voice: PlayerVoice, {elapsed, voices}: MadeStep): void {
    if (this.target!.keepsLength || isOver(voice)) return;
    const end = this.timeAt(Math.min(voices.get(voice)!, this.transport.tempoMap.comesRound(elapsed)));
    // Its fade is over by then, so that it never adds to the level of what follows.
    voice.cutBy(voice.endsAt() > end + DECLICK / 10 ? end - DECLICK : Infinity);
  }
}
