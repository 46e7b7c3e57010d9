import {Directive, input} from '@angular/core';
import type {Binding, NumberBinding} from 'ngx-audio-graph';
import {type AudioPlayer, PlayerDirective, provideNode, type Voice} from 'ngx-audio-graph/internal';
import type {PcmFormat} from '../samples/chunk-decoder';
import type {PcmChunks} from './chunk-reader';
import {type PcmPlayOptions, QueuePlayer} from './queue-player';

/**
 * Plays raw samples as they come, such as the speech of a voice assistant. It feeds the nodes nested in it, or else the
 * speakers. It keeps only what is still to be heard, and so cannot seek or loop. Its `position`, `duration` and
 * `buffering` are those of the voice whose turn it is, and its `status` is that of the latest play.
 *
 * @example
 * <ng-container #speech="PcmPlayer" waPcmPlayer sampleRate="24000" />
 * <button (click)="speech.play(answer)">Speak</button>
 * <button (click)="speech.stop()">Interrupt</button>
 */
@Directive({
  selector: '[waPcmPlayer]',
  exportAs: 'PcmPlayer',
  providers: [provideNode(WebAudioPcmPlayer)],
})
export class WebAudioPcmPlayer extends PlayerDirective<QueuePlayer> implements AudioPlayer {
  /** What `autoplay` and a bare `play()` play. A change stops the voices. */
  readonly waPcmPlayer = input<Binding<PcmChunks>>();
  /** That of the samples, not of the context: 24,000 by default. As with the next three, a change holds for new plays. */
  readonly sampleRate = input<NumberBinding>();
  /** How many channels are interleaved: 1 by default, and at most 8. */
  readonly channels = input<NumberBinding>();
  /** How bytes and base64 hold the samples: 'int16' by default. */
  readonly format = input<Binding<PcmFormat>>();
  /** How many seconds of data it waits for, at the start and after it has run dry: 0.1 by default. */
  readonly lead = input<NumberBinding>();
  /** From -1 (left) to 1 (right). */
  readonly pan = input<NumberBinding>();

  constructor() {
    super('waPcmPlayer', QueuePlayer);
  }

  /**
   * Plays chunks, after any that were played before. Stopping the voice lets go of their source, and its `position()`
   * then keeps how much was heard. With no chunks, it resumes, or else plays those that are bound.
   */
  play(chunks?: PcmChunks | null, options: PcmPlayOptions = {}): Voice {
    return this.ɵplayer.play(chunks, options);
  }
}
