import type {Seconds} from '../platform/units';
import {type LoopBounds, type PlayRange, positionInClip} from './voice-audio';

/** Where a voice is in its clip, and how far it may go. */
export class Playhead implements PlayRange {
  /** Of the clip, once that is known. */
  duration?: Seconds;
  loopStart: Seconds = 0;
  /** 0 is the end of the clip. */
  loopEnd: Seconds = 0;

  /**
   * @param position Where the current segment started, or the next one starts.
   * @param limit The position at which the voice ends, if the clip has not ended before.
   */
  constructor(
    public position: Seconds,
    private limit: Seconds,
    public looping: boolean,
  ) {}

  /** As in Web Audio, bounds that leave nothing between them mean the whole. */
  get loop(): LoopBounds | undefined {
    if (!this.looping) return undefined;
    const {duration = Infinity} = this;
    const end = Math.min(this.loopEnd || Infinity, duration);
    return this.loopStart < end ? [this.loopStart, end] : [0, duration];
  }

  get end(): Seconds {
    const {duration = Infinity} = this;
    return this.looping && duration ? this.limit : Math.min(this.limit, duration);
  }

  /** Goes to a position that has counted on through the rounds of a loop. Those rounds come off the limit. */
  advanceTo(position: Seconds): void {
    this.position = positionInClip(this, position);
    this.limit -= Math.min(position, this.end) - this.position;
  }
}
