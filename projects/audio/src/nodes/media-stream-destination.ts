import {Directive, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {MEDIA_STREAM_DESTINATION} from '../platform/node-specs';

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
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaStreamDestination)],
})
export class WebAudioMediaStreamDestination
  extends nodeClass<MediaStreamAudioDestinationNode>(MEDIA_STREAM_DESTINATION)
  implements OnChanges
{
  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
