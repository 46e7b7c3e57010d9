// Loads on demand, so it imports only types. Until it is there, the playhead moves in steps, which look the same.
import type {Seconds} from 'ngx-audio-graph';
import type {SteadyRate} from 'ngx-audio-graph/internal';

/** A stream that has just started, or a clock that stutters, does not keep to a trajectory for this long. */
const TRIAL: Seconds = 0.25;
/** It is checked for drift at least this often. */
const LONGEST_GLIDE: Seconds = 1;
/** How far the page's reading of the audio clock may be behind. */
const CLOCK_LAG: Seconds = 0.02;
/** Half of the widest cursor, in CSS pixels. Nearer to an end, the styles hold it back so that it stays whole. */
const CURSOR_REACH = 6;

/** What is known of a playhead now. */
export interface Reading {
  readonly time: Seconds;
  readonly steadyRate: SteadyRate;
  readonly duration: Seconds;
  /** The spoken time is a multiple of this. */
  readonly spokenStep: Seconds;
  /** Of the track: in CSS pixels, and in the screen's own. */
  readonly width: number;
  readonly pixels: number;
}

/** A playhead's way over the whole track at an even speed, in the time of its window. */
interface Trajectory {
  /** When it was at the start, or would have been. */
  readonly start: Seconds;
  readonly length: Seconds;
  readonly pixels: number;
}

function agree({start, length, pixels}: Trajectory, other: Trajectory): boolean {
  return length === other.length && pixels === other.pixels && Math.abs(start - other.start) < length / pixels;
}

/** Hands the playhead to the browser, which moves transforms with no script, style or paint. */
export class Glide {
  private trajectory?: Trajectory;
  private trialEnds: Seconds = 0;
  private animations?: Animation[];

  constructor(private readonly head: HTMLElement) {}

  /**
   * It glides once the readings have kept to one trajectory for a while, and stops at the first that is a pixel off.
   * @returns While it glides, how soon to read again.
   */
  follow({time, steadyRate, duration, spokenStep, width, pixels}: Reading): Seconds | undefined {
    const rate = steadyRate(LONGEST_GLIDE);
    const margin = (duration * CURSOR_REACH) / width;
    const isClearOfEnds = time > margin && time + rate * LONGEST_GLIDE < duration - margin;
    if (!rate || !isClearOfEnds) return void this.stop();

    // An animation counts from its own window's start. That may be a frame's, or a picture-in-picture window's.
    const now = (this.head.ownerDocument.defaultView ?? window).performance.now() / 1000;
    const trajectory = {start: now - time / rate, length: duration / rate, pixels};
    if (!this.trajectory || !agree(trajectory, this.trajectory)) {
      this.stop();
      this.trajectory = trajectory;
      this.trialEnds = now + TRIAL;
    }
    if (now < this.trialEnds) return undefined;
    this.animations ??= this.animate(this.trajectory);
    const untilSpoken = (spokenStep - (time % spokenStep)) / rate + CLOCK_LAG;
    return Math.min(untilSpoken, LONGEST_GLIDE);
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
