import type {Seconds} from 'ngx-audio-graph';
import type {Cue} from './tape';

/** Where a voice is in its clip, and how far it may go. A place counts on through the rounds of a loop. */
export class Playhead {
  /** Of the clip. */
  duration: Seconds = Infinity;
  looping = false;
  loopStart: Seconds = 0;
  /** 0 is the end of the clip. */
  loopEnd: Seconds = 0;

  /**
   * @param place Where the next run starts.
   * @param limit The place at which the voice ends, if the clip has not ended before.
   */
  constructor(
    public place: Seconds,
    private limit: Seconds,
  ) {}

  /** As in Web Audio, bounds that leave nothing between them mean the whole. */
  get loop(): Cue['loop'] {
    if (!this.looping) return undefined;
    const end = Math.min(this.loopEnd || Infinity, this.duration);
    return this.loopStart < end ? [this.loopStart, end] : [0, this.duration];
  }

  /** The place at which the voice ends. */
  get end(): Seconds {
    return this.looping && this.duration ? this.limit : Math.min(this.limit, this.duration);
  }

  positionOf(place: Seconds): Seconds {
    place = Math.min(place, this.end);
    const [start, end] = this.loop ?? [0, Infinity];
    return place < end ? place : start + ((place - start) % (end - start) || 0);
  }

  /** Goes to a place, and forgets the rounds that led there. */
  settle(place: Seconds): void {
    this.place = this.positionOf(place);
    this.limit -= Math.min(place, this.end) - this.place;
  }
}
