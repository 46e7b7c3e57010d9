import {type Seconds, ɵatAudioTime, ɵautomate, ɵoutsideZone} from 'ngx-audio-graph';
import type {Cue, Run, Tape} from '../voice/tape';
import {attach, borrowElement, listenToAll, type Media, returnElement} from './media-element';

export interface StreamClip {
  readonly media: Media;
  readonly start: Seconds;
  readonly end: Seconds;
  /** Infinity for live radio. */
  readonly fileEnd: Seconds;
  readonly preservesPitch: boolean;
  readonly fail: (problem: string, cause?: unknown) => Error;
}

/** As the player's own. It is not imported, so that this part stays a chunk by itself. */
const DECLICK: Seconds = 0.005;
/** `timeupdate` comes about four times a second. */
const LOOK_AHEAD: Seconds = 0.6;
const LOST = 'the connection was lost';

/** A stretch of a file or of live radio, played by one media element that its runs take turns with. */
export class StreamTape implements Tape {
  readonly duration: Seconds;
  private readonly node: MediaElementAudioSourceNode;
  private readonly element: HTMLAudioElement;
  /** Shut while the element is not playing, since it starts when it likes. */
  private readonly gate: GainNode;
  private detach?: () => void;
  /** The runs that have not ended. The last one drives the element. */
  private runs = 0;
  private latest?: Cue;
  private letGo?: () => void;
  /** Starts the latest run, once the one before it has faded. */
  private waiting?: () => void;
  private closed = false;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly clip: StreamClip,
  ) {
    this.duration = clip.end - clip.start;
    this.node = borrowElement(context);
    this.element = this.node.mediaElement;
    this.element.preservesPitch = clip.preservesPitch;
    this.node.connect((this.gate = context.createGain()));
  }

  run(cue: Cue): Run {
    const {context, element, clip} = this;
    const continues = cue.seamless && !!this.letGo && !element.paused;
    const {rate} = cue;
    /** What the rounds of a loop have added to the element's own position. */
    let rounds: Seconds = 0;
    let driving = false;
    let cancelStart: (() => void) | undefined;
    let cancelStop: (() => void) | undefined;
    let cancelTurn: (() => void) | undefined;
    let isOver = false;
    this.runs++;
    this.latest = cue;
    this.gate.connect(cue.output);

    const at = (): Seconds => (driving ? element.currentTime - clip.start + rounds : cue.position);
    const end = (error?: Error): void => {
      if (isOver) return;
      isOver = true;
      cancelStart?.();
      cancelStop?.();
      if (driving) this.halt();
      if (this.latest === cue) this.waiting = undefined;
      this.gate.disconnect(cue.output);
      this.runs--;
      cue.onEnd(error);
      this.next();
    };
    const play = (): void =>
      void ɵoutsideZone(() =>
        // Any other refusal comes with an `error` event, or from a pause of ours.
        element
          .play()
          .catch((cause) => cause.name === 'NotAllowedError' && end(clip.fail('it needs a gesture', cause))),
      );
    const turn = (): void => {
      if (!cue.loop || rounds + cue.loop[1] >= cue.position + cue.length) return end();
      rounds += cue.loop[1] - cue.loop[0];
      element.currentTime = clip.start + cue.loop[0];
      play();
    };
    /** An element stops only at the end of its file: any other end is timed here. */
    const planTurn = (): void => {
      cancelTurn?.();
      const goal = Math.min(cue.position + cue.length, rounds + (cue.loop?.[1] ?? Infinity));
      const left = (goal - at()) / rate;
      const isFileEnd = clip.start + goal - rounds >= clip.fileEnd - 1e-6;
      if (!isFileEnd && left < LOOK_AHEAD && !element.seeking) {
        cancelTurn = ɵatAudioTime(context, context.currentTime + left, turn);
      }
    };
    const drive = (): void => {
      this.letGo?.();
      driving = true;
      const unlisten = listenToAll(element, {
        playing: () => {
          ɵautomate(context, this.gate.gain, {value: 1, duration: DECLICK, mode: 'linear'});
          cue.onDrift();
          planTurn();
        },
        timeupdate: planTurn,
        waiting: () => cancelTurn?.(),
        ended: () => (clip.fileEnd === Infinity ? end(clip.fail(LOST)) : turn()),
        error: () => end(clip.fail(element.error?.code === 3 ? 'it is damaged' : LOST, element.error)),
      });
      this.letGo = () => {
        unlisten();
        cancelTurn?.();
        driving = false;
        this.letGo = undefined;
      };
      this.detach ??= attach(element, clip.media);
      // Only the element itself can loop with no gap.
      element.loop =
        cue.length === Infinity && cue.loop?.[0] === 0 && cue.loop[1] === clip.fileEnd && clip.fileEnd < Infinity;
      // Beyond these, browsers throw or fall silent.
      element.defaultPlaybackRate = element.playbackRate = Math.max(1 / 8, Math.min(8, rate));
      if (continues) return planTurn();
      const from = clip.start + cue.position;
      if (clip.fileEnd === Infinity) rounds = from;
      else if (Math.abs(element.currentTime - from) > 0.001) element.currentTime = from;
      // From the top of the file there is no cut to hide, and the attack is kept.
      ɵautomate(context, this.gate.gain, from ? 0 : 1);
      play();
    };
    const start = (): void => {
      if (cue.time - context.currentTime < 0.05) drive();
      else cancelStart = ɵatAudioTime(context, cue.time, drive);
    };
    if (continues || this.runs === 1) start();
    else this.waiting = start;

    return {
      at,
      stop(time) {
        cancelStop?.();
        cancelStop = ɵatAudioTime(context, time, end);
      },
    };
  }

  close(): void {
    this.closed = true;
    // The clock of a context that is not running would never end the last run.
    if (!this.runs || this.context.state !== 'running') this.free();
  }

  private halt(): void {
    this.letGo?.();
    this.element.pause();
    // Paused radio would go on downloading, and then resume in the past.
    if (this.clip.fileEnd < Infinity) return;
    this.detach?.();
    this.detach = undefined;
  }

  private next(): void {
    const {waiting} = this;
    if (this.closed && !this.runs) this.free();
    if (this.runs !== 1 || this.closed) return;
    this.waiting = undefined;
    waiting?.();
  }

  private free(): void {
    if (this.isFree) return;
    this.isFree = true;
    this.letGo?.();
    this.detach?.();
    returnElement(this.node);
  }

  private isFree = false;
}
