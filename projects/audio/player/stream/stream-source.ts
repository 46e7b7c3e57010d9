import type {Seconds} from 'ngx-audio-graph';
import {
  atAudioTime,
  automate,
  DECLICK,
  outsideZone,
  type SegmentPlan,
  type SegmentSource,
} from 'ngx-audio-graph/internal';
import {listenToAll, type Media} from './media-element';

export interface StreamClip {
  readonly media: Media;
  readonly start: Seconds;
  readonly end: Seconds;
  /** Infinity for live radio. */
  readonly fileEnd: Seconds;
  readonly preservesPitch: boolean;
  readonly fail: (problem: string, cause?: unknown) => Error;
}

/** `timeupdate` comes about four times a second. */
const LOOK_AHEAD: Seconds = 0.6;
/** How long an element may wait with no data coming. Chromium itself tries for half a minute. */
const PATIENCE = {atFirst: 15, later: 5};
const LOST = 'the connection was lost';

type Alarm = 'start' | 'stop' | 'turn' | 'open' | 'starve';

/** Makes a media element follow one plan, for as long as it has the element to itself. */
export class StreamSource implements SegmentSource {
  /** What the rounds of a loop add to the element's own position. */
  private rounds: Seconds = 0;
  private unlisten?: () => void;
  private readonly alarms = new Map<Alarm, () => void>();
  private patience: Seconds = PATIENCE.atFirst;
  private isConnected = false;
  private isOver = false;

  /** @param gate Between the element and the plan's output. */
  constructor(
    private readonly element: HTMLAudioElement,
    private readonly gate: GainNode,
    private readonly clip: StreamClip,
    private readonly plan: SegmentPlan,
    private readonly onEnd: (wasDriving: boolean, error?: Error) => void,
  ) {}

  get driving(): boolean {
    return !!this.unlisten;
  }

  at(): Seconds {
    return this.driving ? this.element.currentTime - this.clip.start + this.rounds : this.plan.position;
  }

  stop(time: Seconds): void {
    this.setAlarm('stop', time, () => this.end());
  }

  /** Takes the element at the plan's time. @param attach Gives the element its media. */
  start(attach: () => void): void {
    const {element, clip, plan, gate} = this;
    const drive = (): void => {
      attach();
      this.takeOver();
      const from = clip.start + plan.position;
      if (clip.fileEnd === Infinity) this.rounds = from;
      else if (Math.abs(element.currentTime - from) > 0.001) element.currentTime = from;
      // At the top of a file there is no cut to hide, and the attack is kept.
      const isTop = !from && clip.fileEnd < Infinity;
      automate(gate.context, gate.gain, isTop ? 1 : 0);
      if (!isTop) this.openOnceMoving(element.currentTime);
      this.watchForData();
      this.play();
    };
    if (plan.time - gate.context.currentTime < 0.05) drive();
    else this.setAlarm('start', plan.time, drive);
  }

  /** Goes on from wherever the element is, in place of another source. */
  continueFrom(last: StreamSource): void {
    const isShut = last.alarms.has('open');
    last.letGo();
    this.takeOver();
    if (this.clip.fileEnd === Infinity) this.rounds = last.rounds;
    if (isShut) this.openOnceMoving(this.element.currentTime);
    this.planTurn();
  }

  end(error?: Error): void {
    if (this.isOver) return;
    this.isOver = true;
    const {driving} = this;
    this.letGo();
    this.cancel('start', 'stop');
    if (this.isConnected) this.gate.disconnect(this.plan.output);
    this.onEnd(driving, error);
  }

  private takeOver(): void {
    const {element, clip, plan} = this;
    this.gate.connect(plan.output);
    this.isConnected = true;
    this.unlisten = listenToAll(element, {
      playing: () => {
        this.cancel('starve');
        this.patience = PATIENCE.later;
        plan.onDrift();
        this.planTurn();
      },
      timeupdate: () => this.planTurn(),
      waiting: () => {
        this.cancel('turn');
        this.watchForData();
      },
      progress: () => this.alarms.has('starve') && this.watchForData(),
      ended: () => (clip.fileEnd === Infinity ? this.end(clip.fail(LOST)) : this.turn()),
      error: () => {
        const isDamaged = element.error?.code === MediaError.MEDIA_ERR_DECODE;
        this.end(clip.fail(isDamaged ? 'it is damaged' : LOST, element.error));
      },
    });
    // Only the element itself can go round with no gap.
    const [start, end] = plan.loop ?? [];
    element.loop = plan.length === Infinity && start === 0 && end === clip.fileEnd && end < Infinity;
    // Beyond these, browsers throw or fall silent.
    element.defaultPlaybackRate = element.playbackRate = Math.max(1 / 8, Math.min(8, plan.rate));
  }

  private letGo(): void {
    this.unlisten?.();
    this.unlisten = undefined;
    this.cancel('turn', 'open', 'starve');
  }

  private play(): void {
    // Any other refusal comes with an `error` event, or from a pause of ours.
    const onRefusal = (cause: Error): void =>
      void (cause.name === 'NotAllowedError' && this.end(this.clip.fail('this browser wants a gesture first', cause)));
    outsideZone(() => this.element.play().catch(onRefusal));
  }

  /** An element says that it is playing before its samples come, and they would start with a click. */
  private openOnceMoving(from: Seconds): void {
    const {element, gate} = this;
    if (element.seeking || element.currentTime < from + DECLICK) {
      this.setAlarm('open', gate.context.currentTime + DECLICK, () => this.openOnceMoving(from));
    } else {
      automate(gate.context, gate.gain, {value: 1, duration: DECLICK, mode: 'linear'});
    }
  }

  private watchForData(): void {
    this.setAlarm('starve', this.gate.context.currentTime + this.patience, () => this.end(this.clip.fail(LOST)));
  }

  /** An element stops only at the end of its file: any other end is timed here. */
  private planTurn(): void {
    const {clip, plan, rounds} = this;
    this.cancel('turn');
    const goal = Math.min(plan.position + plan.length, rounds + (plan.loop?.[1] ?? Infinity));
    const left = (goal - this.at()) / plan.rate;
    const isFileEnd = clip.start + goal - rounds >= clip.fileEnd - 1e-6;
    if (isFileEnd || left > LOOK_AHEAD || this.element.seeking) return;
    this.setAlarm('turn', this.gate.context.currentTime + left, () => this.turn());
  }

  private turn(): void {
    const {loop, position, length} = this.plan;
    if (!loop || this.rounds + loop[1] >= position + length) return this.end();
    this.rounds += loop[1] - loop[0];
    this.element.currentTime = this.clip.start + loop[0];
    this.play();
  }

  private setAlarm(name: Alarm, time: Seconds, action: () => void): void {
    this.cancel(name);
    const ring = (): void => {
      this.alarms.delete(name);
      action();
    };
    if (!this.isOver) this.alarms.set(name, atAudioTime(this.gate.context, time, ring));
  }

  private cancel(...names: Alarm[]): void {
    for (const name of names) {
      this.alarms.get(name)?.();
      this.alarms.delete(name);
    }
  }
}
