import {Directive, input, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs, setProp} from '../directive/apply-inputs';
import type {Binding, FlagBinding} from '../directive/bindings';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import type {AudioSource} from '../loading/audio-source';
import {BufferInput} from '../loading/buffer-input';
import {CONVOLVER} from '../platform/node-specs';

/**
 * Plays its parent's signal in the room that an impulse response describes.
 *
 * @example
 * <ng-container waConvolverNode buffer="hall.wav">…</ng-container>
 */
@Directive({
  selector: '[waConvolverNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioConvolver)],
})
export class WebAudioConvolver extends nodeClass<ConvolverNode>(CONVOLVER) implements OnChanges {
  readonly bufferInput = input<Binding<AudioSource>>(undefined, {alias: 'buffer'});
  readonly normalizeInput = input<FlagBinding>(undefined, {alias: 'normalize'});

  private readonly impulse = new BufferInput(this.context, this.ɵhost, (buffer) => setProp(this, 'buffer', buffer));

  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes, ['buffer']);
    // The browser reads `normalize` only when it is given a buffer.
    if (changes['normalizeInput'] && this.buffer) setProp(this, 'buffer', this.buffer);
    this.impulse.set(this.bufferInput());
  }
}
