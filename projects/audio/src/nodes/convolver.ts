import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {
  type AudioSource,
  type Binding,
  BufferInput,
  CHANNEL_INPUTS,
  CONVOLVER,
  type FlagBinding,
  nodeClass,
  provideNode,
  setProp,
} from 'ngx-audio-graph/internal';

/**
 * Plays its parent's signal in the room that an impulse response describes.
 *
 * @example
 * <ng-container waConvolverNode buffer="hall.wav">…</ng-container>
 */
@Directive({
  selector: '[waConvolverNode]',
  exportAs: 'AudioNode',
  inputs: [...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioConvolver)],
})
export class WebAudioConvolver extends nodeClass<ConvolverNode>(CONVOLVER) implements OnChanges {
  /** The impulse response, of 1, 2 or 4 channels. The node is silent while it has none. */
  readonly bufferInput = input<Binding<AudioSource>>(undefined, {alias: 'buffer'});
  /** Scales the impulse response, so that different ones are about equally loud. @defaultValue true */
  readonly normalizeInput = input<FlagBinding>(undefined, {alias: 'normalize'});

  private readonly impulse = new BufferInput(this.context, this.ɵhost, (buffer) => setProp(this, 'buffer', buffer));

  override ngOnChanges(changes: SimpleChanges): void {
    if (changes['normalizeInput']) {
      setProp(this, 'normalize', this.normalizeInput());
      // The browser reads `normalize` only when it is given a buffer.
      if (this.buffer) setProp(this, 'buffer', this.buffer);
    }
    this.impulse.set(this.bufferInput());
  }
}
