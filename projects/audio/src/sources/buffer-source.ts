import {booleanAttribute, Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {Binding, FlagBinding, NumberBinding, ParamBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, provideNode} from '../directive/node-class';
import type {AudioSource} from '../loading/audio-source';
import {BufferInput} from '../loading/buffer-input';
import {BUFFER_SOURCE} from '../platform/node-specs';
import type {Seconds} from '../units';
import {checkTimes, sourceClass} from './source-class';

/**
 * Plays a file. `start()` works any number of times, and waits for a file that is still loading.
 *
 * @example
 * <button #kick="AudioNode" waAudioBufferSourceNode buffer="kick.wav" (click)="kick.start()">
 *   Kick <ng-container waAudioDestinationNode />
 * </button>
 */
@Directive({
  selector: '[waAudioBufferSourceNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['ended', 'error'],
  providers: [provideNode(WebAudioBufferSource)],
})
export class WebAudioBufferSource extends sourceClass<AudioBufferSourceNode>(BUFFER_SOURCE) implements OnChanges {
  /** A change applies from the next start, or at once under `autoplay`. */
  readonly bufferInput = input<Binding<AudioSource>>(undefined, {alias: 'buffer'});
  readonly loopInput = input<FlagBinding>(undefined, {alias: 'loop'});
  readonly loopStartInput = input<NumberBinding>(undefined, {alias: 'loopStart'});
  readonly loopEndInput = input<NumberBinding>(undefined, {alias: 'loopEnd'});
  readonly playbackRateInput = input<ParamBinding>(undefined, {alias: 'playbackRate'});
  readonly detuneInput = input<ParamBinding>(undefined, {alias: 'detune'});
  /** Plays while this is true. */
  readonly autoplayInput = input<FlagBinding>(undefined, {alias: 'autoplay'});

  private next = this.ɵoptions['buffer'] as AudioBuffer | null | undefined;
  /** A start that waits for its buffer. */
  private wish?: {start: [Seconds?, Seconds?, Seconds?]; stop?: Seconds};
  private readonly loader = new BufferInput(this.context, this.ɵhost, (buffer) => (this.buffer = buffer));

  /** What the next start plays. */
  override get buffer(): AudioBuffer | null {
    return this.next ?? null;
  }

  override set buffer(buffer: AudioBuffer | null) {
    this.next = buffer;
    const {wish} = this;
    this.wish = undefined;
    if (!wish || !buffer || (wish.stop ?? Infinity) <= this.context.currentTime) return;
    this.start(...wish.start);
    if (wish.stop) this.stop(wish.stop);
  }

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes, ['buffer', 'autoplay']);
    const isNew = this.loader.set(this.bufferInput());
    if (isNew && booleanAttribute(this.autoplayInput())) this.start();
    else this.ɵautoplay(changes);
  }

  override start(when?: Seconds, offset?: Seconds, duration?: Seconds): void {
    checkTimes([when, offset, duration]);
    if (!this.next) this.loader.retry();
    if (this.next && !this.loader.loading) return super.start(when, offset, duration);
    // What was playing ends now as asked, not when the file comes.
    super.stop(when);
    this.wish = {start: [when, offset, duration]};
  }

  override stop(when: Seconds = 0): void {
    super.stop(when);
    if (this.wish) this.wish.stop = Math.min(when, this.wish.stop ?? Infinity);
  }

  override ɵprepare(run: AudioBufferSourceNode): void {
    const native = AudioBufferSourceNode.prototype;
    if (!Reflect.get(native, 'buffer', run)) Reflect.set(native, 'buffer', this.next, run);
  }
}
