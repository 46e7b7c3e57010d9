import {Directive, input} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {type AudioPlayer, PlayerDirective, provideNode, type Shape} from 'ngx-audio-graph/internal';
import type {SpriteFormat} from '../sprite/parse-sprite';
import type {SequenceItem} from './sequence-item';
import {SequencePlayer} from './sequence-player';

/**
 * Plays clips back to back without a gap, or at given times. It feeds the nodes nested in it, or else the speakers.
 *
 * It holds all its audio in memory. An item that fails is reported and left out. Under `autoplay`, a sequence that is
 * empty or has ended plays the items that you add.
 *
 * @example
 * <button #song="Sequence" [waSequence]="['intro.wav', 'verse.wav']" (click)="song.play()">Play</button>
 */
@Directive({
  selector: '[waSequence]',
  exportAs: 'Sequence',
  providers: [provideNode(WebAudioSequence)],
})
export class WebAudioSequence extends PlayerDirective<SequencePlayer> implements AudioPlayer {
  /** The items. A new list that only adds to the end does not interrupt the sequence. Any other change stops it. */
  readonly waSequence = input<Binding<readonly SequenceItem[] | ''>>();
  /**
   * Starts again at the end of the last clip, with no gap and no crossfade. An item that is added joins the round under
   * way.
   * @defaultValue false
   */
  readonly loop = input<FlagBinding>();
  /**
   * The seconds by which each clip overlaps the one before it, with equal power: at most half of the later clip. While
   * the sequence plays, a change holds for new items only.
   * @defaultValue 0
   */
  readonly crossfade = input<NumberBinding>();
  /** Names the clips, in any form that `parseSprite` reads. Its files are the source of items that have none. */
  readonly sprite = input<Binding<object>>();
  /** Says what the pairs of numbers in `sprite` mean. @defaultValue A guess, as `SpriteFormat` describes */
  readonly spriteFormat = input<Binding<SpriteFormat>>();

  readonly ɵshape: Shape = {clips: this.ɵplayer.loader.clips};

  constructor() {
    super('waSequence', SequencePlayer);
  }

  /**
   * Starts once its items have loaded, or resumes. While it plays, this does nothing but undo a fade-out. Before the
   * first gesture, it waits for the context.
   */
  play({
    when,
  }: {
    /** When to start, on the context's clock. @defaultValue Now */
    when?: Seconds;
  } = {}): void {
    this.ɵplayer.play(when);
  }

  /** Adds to the end. An item that has not loaded by its turn starts when it has. */
  append(...items: SequenceItem[]): void {
    this.ɵhost.afterInputs(() => this.ɵplayer.append(items));
  }

  /** Stops it, and takes out all its items, bound and appended. */
  clear(): void {
    this.ɵhost.afterInputs(() => this.ɵplayer.clear());
  }
}
