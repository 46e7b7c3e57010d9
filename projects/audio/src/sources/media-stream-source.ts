import {Directive, InjectionToken, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import {fromOptionOrToken} from '../directive/fixed-options';
import {CHANNEL_INPUTS, nodeClass, provideNode} from '../directive/node-class';
import {MEDIA_STREAM_SOURCE} from '../platform/node-specs';

export const MEDIA_STREAM = /* @__PURE__ */ new InjectionToken<MediaStream>('MEDIA_STREAM');

/**
 * Plays a stream, which comes from `*waNodeOptions` or from `MEDIA_STREAM`. While that is null, it is silent.
 *
 * @example
 * <ng-container *waNodeOptions="{mediaStream: microphone()}" waMediaStreamAudioSourceNode>…</ng-container>
 */
@Directive({
  selector: '[waMediaStreamAudioSourceNode]',
  exportAs: 'AudioNode',
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaStreamSource)],
})
export class WebAudioMediaStreamSource
  extends nodeClass<MediaStreamAudioSourceNode>(MEDIA_STREAM_SOURCE, {
    complete: (options) => fromOptionOrToken(options, 'mediaStream', MEDIA_STREAM),
  })
  implements OnChanges
{
  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
