import type {Seconds} from '../platform/units';
import type {SegmentPlan} from './voice-audio';

/** Where a voice is in its clip, and how far it may go. A place counts on through the rounds of a loop. */
export class Playhead {
  /** Of the clip, once that is known. */
  duration?: Seconds;
  loopStart: Seconds = 0;
  /** 0 is the end of the clip. */
  loopEnd: Seconds = 0;

  /**
   * @param place Where the next segment starts.
   * @param limit The place at which the voice ends, if the clip has not ended before.
   */
  constructor(
    public place: Seconds,
    private limit: Seconds,
    public looping: boolean,
  ) {}

  /** As in Web Audio, bounds that leave nothing between them mean the whole. */
  get loop(): SegmentPlan['loop'] {
    if (!this.looping) return undefined;
    const {duration = Infinity} = this;
    const end = Math.min(this.loopEnd || Infinity, duration);
    return this.loopStart < end ? [this.loopStart, end] : [0, duration];
  }

  /** The place at which the voice ends. */
  get end(): Seconds {
    const {duration = Infinity} = this;
    return this.looping && duration ? this.limit : Math.min(this.limit, duration);
  }

  positionOf(place: Seconds): Seconds {
    place = Math.min(place, this.end);
    const {loop} = this;
    return loop && place >= loop[1] ? loop[0] + ((place - loop[0]) % (loop[1] - loop[0]) || 0) : place;
  }

  /** Goes to a place, and forgets the rounds that led there. */
  settle(place: Seconds): void {
    this.place = this.positionOf(place);
    this.limit -= Math.min(place, this.end) - this.place;
  }
}
