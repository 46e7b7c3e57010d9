import {Directive, input} from '@angular/core';
import type {Binding, NumberBinding} from 'ngx-audio-graph';
import {type AudioPlayer, PlayerDirective, provideNode, type Voice} from 'ngx-audio-graph/internal';
import type {PcmFormat} from '../samples/chunk-decoder';
import type {PcmChunks} from './chunk-reader';
import {type PcmPlayOptions, QueuePlayer} from './queue-player';

/**
 * Plays raw samples as they come, such as the speech of a voice assistant. It feeds the nodes nested in it, or else the
 * speakers.
 *
 * It keeps only what is still to be heard, and so cannot seek or loop. Its `position`, `duration` and `buffering` are
 * those of the voice whose turn it is, and its `status` is that of the latest play. Its `stop()` also drops the plays
 * that wait.
 *
 * @property seek Reports an error, since raw samples are not kept.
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
  /**
   * The sample rate of the chunks, from 3,000 to 384,000 Hz. They are resampled to the context's rate, with no seam
   * between chunks. A change holds for new plays.
   * @defaultValue 24000
   */
  readonly sampleRate = input<NumberBinding>();
  /** How many channels are interleaved, from 1 to 8. A change holds for new plays. @defaultValue 1 */
  readonly channels = input<NumberBinding>();
  /** How bytes and base64 hold the samples. A change holds for new plays. @defaultValue `'int16'` */
  readonly format = input<Binding<PcmFormat>>();
  /**
   * How many seconds of data it waits for, from 0 to 60. Set it to the longest delay that chunks may have. A change
   * holds for new plays.
   *
   * When the data runs out, the voice fades in 5 ms and shows `buffering()`. It goes on from where that fade began,
   * once it has `lead` seconds again, or has had some data for that long. A first word that is shorter than `lead`
   * plays after such a wait too.
   *
   * @defaultValue 0.1
   */
  readonly lead = input<NumberBinding>();
  /** From -1 (left) to 1 (right). @defaultValue 0 */
  readonly pan = input<NumberBinding>();

  constructor() {
    super('waPcmPlayer', QueuePlayer);
  }

  /**
   * Plays chunks. With no chunks, it resumes, or else plays those that are bound.
   *
   * - A second play waits for the first, and follows it with no gap. So complete each source: until then, more may
   *   come.
   * - Give all the chunks of one answer to one play. Each play is resampled by itself, so a play for each chunk would
   *   buzz.
   * - Stopping the voice unsubscribes from the source or cancels it, and late chunks are ignored. The voice's
   *   `position()` keeps how much was heard.
   * - A source that fails is reported once, and what came is still heard.
   */
  play(chunks?: PcmChunks | null, options: PcmPlayOptions = {}): Voice {
    return this.ɵplayer.play(chunks, options);
  }
}
