import {type AudioParamInput, ɵsoon, ɵTimeline, ɵtoMoves} from 'ngx-audio-graph';
import {checked} from './checks';
import {followProduct, line} from './levels';

/** The volume and the mute of a gain node. */
export class Fader {
  private readonly volume = new ɵTimeline(1);
  private readonly audible = new ɵTimeline(1);

  constructor(private readonly node: GainNode) {}

  /** Throws the cure. @param isFirst Nothing has sounded yet, so a number need not glide. */
  setVolume(input: AudioParamInput | string, isFirst: boolean): void {
    this.move(this.volume, typeof input === 'object' ? input : checked('volume', input), isFirst);
  }

  setMuted(muted: boolean, isFirst: boolean): void {
    this.move(this.audible, muted ? 0 : 1, isFirst);
  }

  private move(level: ɵTimeline, input: AudioParamInput, isFirst: boolean): void {
    const {context} = this.node;
    const now = context.currentTime;
    const time = isFirst ? now : ɵsoon(context);
    level.replace(time, typeof input === 'number' && !isFirst ? line(input) : ɵtoMoves(input), now);
    followProduct(this.node, [this.volume, this.audible], time);
  }
}
