import {Directive} from '@angular/core';
import {CHANNEL_INPUTS, MEDIA_STREAM_DESTINATION, nodeClass, provideNode} from 'ngx-audio-graph/internal';

/**
 * Turns its parent's signal into a `stream`, for a call or a recording.
 *
 * @example
 * <ng-container #call="AudioNode" waMediaStreamAudioDestinationNode />
 * <button (click)="send(call.stream)">Send</button>
 */
@Directive({
  selector: '[waMediaStreamAudioDestinationNode]',
  exportAs: 'AudioNode',
  inputs: [...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaStreamDestination)],
})
export class WebAudioMediaStreamDestination extends nodeClass<MediaStreamAudioDestinationNode>(
  MEDIA_STREAM_DESTINATION,
) {}
