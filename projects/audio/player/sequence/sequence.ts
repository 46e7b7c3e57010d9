import {Directive, input} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {type AudioPlayer, PlayerDirective, provideNode, type Shape} from 'ngx-audio-graph/internal';
import type {SpriteFormat} from '../sprite/parse-sprite';
import type {SequenceItem} from './sequence-item';
import {SequencePlayer} from './sequence-player';

/**
 * Plays clips back to back without a gap, or at given times. It feeds the nodes nested in it, or else the speakers.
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
  /** A list that only adds to the last one plays on. Any other stops it. */
  readonly waSequence = input<Binding<readonly SequenceItem[] | ''>>();
  /** Goes back to the start at the end of the last clip, without a gap. */
  readonly loop = input<FlagBinding>();
  /** How long each clip overlaps the one before it. While the sequence plays, a change holds for new items only. */
  readonly crossfade = input<NumberBinding>();
  /** Where the names of clips are looked up. */
  readonly sprite = input<Binding<object>>();
  readonly spriteFormat = input<Binding<SpriteFormat>>();

  readonly ɵshape: Shape = {clips: this.ɵplayer.loader.clips};

  constructor() {
    super('waSequence', SequencePlayer);
  }

  /**
   * Starts once its items have loaded, or resumes. While it plays, this does nothing but undo a fade-out.
   * @param options.when In the context's time.
   */
  play({when}: {when?: Seconds} = {}): void {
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
