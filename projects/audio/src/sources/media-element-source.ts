import {Directive, ElementRef, inject, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import type {Options} from '../directive/fixed-options';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {MEDIA_ELEMENT_SOURCE} from '../platform/node-specs';

function complete(options: Options): boolean {
  options['mediaElement'] = inject(ElementRef).nativeElement;
  return true;
}

/**
 * Takes the sound of the element that it is on. A file of another origin needs CORS and `crossorigin`.
 *
 * @example
 * <audio src="talk.mp3" controls waMediaElementAudioSourceNode><ng-container waAudioDestinationNode /></audio>
 */
@Directive({
  selector: 'audio[waMediaElementAudioSourceNode], video[waMediaElementAudioSourceNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaSource)],
})
export class WebAudioMediaSource
  extends nodeClass<MediaElementAudioSourceNode>(MEDIA_ELEMENT_SOURCE, {complete})
  implements OnChanges
{
  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
