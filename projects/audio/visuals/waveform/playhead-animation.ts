// Loads on demand, so it imports only types. Until it is there, the playhead moves in steps, which look the same.
import type {Seconds} from 'ngx-audio-graph';
import type {SteadyRate} from 'ngx-audio-graph/internal';

/** A stream that has just started, or a clock that stutters, does not keep to a trajectory for this long. */
const STEADY_FOR: Seconds = 0.25;
/** It is checked for drift at least this often. */
const CHECK_EVERY: Seconds = 1;
/** How far the page's reading of the audio clock may be behind. */
const CLOCK_LAG: Seconds = 0.02;
/** Half of the widest cursor, in CSS pixels. Nearer to an end, the styles hold it back so that it stays whole. */
const CURSOR_HALF_WIDTH = 6;

/** What is known of a playhead now. */
export interface PlayheadState {
  readonly time: Seconds;
  readonly steadyRate: SteadyRate;
  readonly duration: Seconds;
  /** The slider's ARIA value is a multiple of this. */
  readonly ariaStep: Seconds;
  /** Of the track: in CSS pixels, and in the screen's own. */
  readonly width: number;
  readonly pixels: number;
}

/** A playhead's movement over the whole track at a constant speed, on the clock of its window. */
interface Trajectory {
  /** When it was at the start, or would have been. */
  readonly start: Seconds;
  readonly length: Seconds;
  readonly pixels: number;
}

function isSameTrajectory({start, length, pixels}: Trajectory, other: Trajectory): boolean {
  return length === other.length && pixels === other.pixels && Math.abs(start - other.start) < length / pixels;
}

/** Hands the playhead to the browser, which moves transforms with no script, style or paint. */
export class PlayheadAnimation {
  private trajectory?: Trajectory;
  private startsAt: Seconds = 0;
  private animations?: Animation[];

  constructor(private readonly head: HTMLElement) {}

  /**
   * The animation starts once the positions have kept to one trajectory for a while, and stops when one is a pixel off.
   * @returns While it runs, how soon to read again.
   */
  follow({time, steadyRate, duration, ariaStep, width, pixels}: PlayheadState): Seconds | undefined {
    const rate = steadyRate(CHECK_EVERY);
    const margin = (duration * CURSOR_HALF_WIDTH) / width;
    const isClearOfEnds = time > margin && time + rate * CHECK_EVERY < duration - margin;
    if (!rate || !isClearOfEnds) return void this.stop();

    // An animation counts from its own window's start. That may be a frame's, or a picture-in-picture window's.
    const now = (this.head.ownerDocument.defaultView ?? window).performance.now() / 1000;
    const trajectory = {start: now - time / rate, length: duration / rate, pixels};
    if (!this.trajectory || !isSameTrajectory(trajectory, this.trajectory)) {
      this.stop();
      this.trajectory = trajectory;
      this.startsAt = now + STEADY_FOR;
    }
    if (now < this.startsAt) return undefined;
    this.animations ??= this.animate(this.trajectory);
    const untilAriaChanges = (ariaStep - (time % ariaStep)) / rate + CLOCK_LAG;
    return Math.min(untilAriaChanges, CHECK_EVERY);
  }

  stop(): void {
    this.animations?.forEach((animation) => animation.cancel());
    this.animations = this.trajectory = undefined;
  }

  /** The same movements as the styles give for `--played`. */
  private animate({start, length, pixels}: Trajectory): Animation[] {
    const {head} = this;
    return [head, ...head.querySelectorAll('svg')].map((element) => {
      const transform = ['translateX(0)', `translateX(${element === head ? 100 : -100}%)`];
      // Whole pixels keep it sharp. Half a step early, it is on the nearest.
      const animation = element.animate({transform}, {duration: 1000 * length, easing: `steps(${pixels})`});
      animation.startTime = 1000 * (start - length / pixels / 2);
      return animation;
    });
  }
}
