import {Directive, ElementRef, inject} from '@angular/core';
import {CHANNEL_INPUTS, MEDIA_ELEMENT_SOURCE, nodeClass, type Options, provideNode} from 'ngx-audio-graph/internal';

function complete(options: Options): boolean {
  options['mediaElement'] ??= inject(ElementRef).nativeElement;
  return true;
}

/**
 * Takes the sound of the `<audio>` or `<video>` that it is on. The element is then heard only through the nodes inside
 * it. A file of another origin needs CORS and `crossorigin`.
 *
 * With `createAudio`, give the element as the option `mediaElement`.
 *
 * @example
 * <audio src="talk.mp3" controls waMediaElementAudioSourceNode><ng-container waAudioDestinationNode /></audio>
 */
@Directive({
  selector: 'audio[waMediaElementAudioSourceNode], video[waMediaElementAudioSourceNode]',
  exportAs: 'AudioNode',
  inputs: [...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaSource)],
})
export class WebAudioMediaSource extends nodeClass<MediaElementAudioSourceNode>(MEDIA_ELEMENT_SOURCE, {complete}) {
  static ɵoptions: MediaElementAudioSourceOptions;
}
