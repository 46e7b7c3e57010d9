import {type AudioParamInput, toMoves} from '../automation/audio-param-input';
import {followProduct, line} from '../automation/follow-product';
import {Timeline} from '../automation/timeline';
import {soon} from '../clock/clock';
import type {DirectiveHost} from '../directive/directive-host';
import {numberWithin} from '../platform/numbers';

/** The volume and the mute of a gain node. */
export class Fader {
  readonly #volume = new Timeline(1);
  readonly #audible = new Timeline(1);
  readonly levels: readonly Timeline[] = [this.#volume, this.#audible];
  /** The voices that do not pass through the node, and follow its levels themselves. */
  readonly followers = new Set<{updateMix(): void}>();

  /** @param host That of a directive, which may be in the view of a note. */
  constructor(
    private readonly node: GainNode,
    private readonly host?: DirectiveHost,
  ) {}

  /**
   * @param isFirst Nothing has sounded yet, so a number need not glide.
   * @throws If the value is wrong.
   */
  setVolume(input: unknown, isFirst: boolean): void {
    this.#move(
      this.#volume,
      typeof input === 'object' && input ? (input as AudioParamInput) : numberWithin(input, 0),
      isFirst,
    );
  }

  setMuted(muted: boolean, isFirst: boolean): void {
    this.#move(this.#audible, muted ? 0 : 1, isFirst);
  }

  #move(level: Timeline, input: AudioParamInput, isFirst: boolean): void {
    const {context} = this.node;
    const now = context.currentTime;
    const onset = typeof input === 'object' ? this.host?.onsetIn(context) : undefined;
    const time = onset ?? (isFirst ? now : soon(context));
    level.replace(time, typeof input === 'number' && !isFirst ? line(input) : toMoves(input)).forget(now);
    followProduct(this.node, this.levels, time);
    for (const voice of this.followers) voice.updateMix();
  }
}
