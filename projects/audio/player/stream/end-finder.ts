import type {Seconds} from 'ngx-audio-graph';

/** An end that is this much later than playing could have come is a jump. */
const JUMP: Seconds = 0.5;

/**
 * Finds where an element's media really ended. On ending, browsers jump to a length that they had misjudged, and
 * Firefox may add the length of a pause.
 */
export class EndFinder {
  private last?: {readonly time: Seconds; readonly seenAt: number; readonly duration: Seconds};

  constructor(private readonly element: HTMLMediaElement) {}

  /** Call it with each new time. */
  update(time: Seconds): void {
    const {ended, seeking, duration} = this.element;
    if (!ended || seeking)
      this.last = {time, seenAt: performance.now(), duration: Math.max(duration || Infinity, time)};
  }

  /** For an element that has just ended. */
  find(): Seconds {
    const {last, element} = this;
    if (!last) return element.currentTime;
    const stated = Math.min(element.currentTime, last.duration);
    const reached = last.time + ((performance.now() - last.seenAt) / 1000) * element.playbackRate;
    return stated > reached + JUMP ? reached : stated;
  }
}
