import {Directive, InjectionToken} from '@angular/core';
import {CHANNEL_INPUTS, fromOptionOrToken, MEDIA_STREAM_SOURCE, nodeClass, provideNode} from 'ngx-audio-graph/internal';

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
  inputs: [...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaStreamSource)],
})
export class WebAudioMediaStreamSource extends nodeClass<MediaStreamAudioSourceNode>(MEDIA_STREAM_SOURCE, {
  complete: (options) => fromOptionOrToken(options, 'mediaStream', MEDIA_STREAM),
}) {
  static ɵoptions: MediaStreamAudioSourceOptions;
}
