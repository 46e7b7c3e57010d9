import {type AudioParamInput, toMoves} from '../automation/audio-param-input';
import {Timeline} from '../automation/timeline';
import {soon} from '../clock/clock';
import type {DirectiveHost} from '../directive/directive-host';
import {checked} from '../voice/checks';
import {followProduct, line} from '../voice/levels';

/** The volume and the mute of a gain node. */
export class Fader {
  private readonly volume = new Timeline(1);
  private readonly audible = new Timeline(1);

  /** @param host That of a directive, which may be in the view of a note. */
  constructor(
    private readonly node: GainNode,
    private readonly host?: DirectiveHost,
  ) {}

  /** @throws If the value is wrong. @param isFirst Nothing has sounded yet, so a number need not glide. */
  setVolume(input: AudioParamInput | string, isFirst: boolean): void {
    this.move(this.volume, typeof input === 'object' ? input : checked('volume', input), isFirst);
  }

  setMuted(muted: boolean, isFirst: boolean): void {
    this.move(this.audible, muted ? 0 : 1, isFirst);
  }

  private move(level: Timeline, input: AudioParamInput, isFirst: boolean): void {
    const {context} = this.node;
    const now = context.currentTime;
    const onset = typeof input === 'object' ? this.host?.onsetIn(context) : undefined;
    const time = onset ?? (isFirst ? now : soon(context));
    level.replace(time, typeof input === 'number' && !isFirst ? line(input) : toMoves(input)).forget(now);
    followProduct(this.node, [this.volume, this.audible], time);
  }
}
