import {Directive, InjectionToken} from '@angular/core';
import {CHANNEL_INPUTS, fromOptionOrToken, MEDIA_STREAM_SOURCE, nodeClass, provideNode} from 'ngx-audio-graph/internal';

/** The stream of a `waMediaStreamAudioSourceNode` that gets none from `*waNodeOptions`. */
export const MEDIA_STREAM = /* @__PURE__ */ new InjectionToken<MediaStream>('MEDIA_STREAM');

/**
 * Plays a `MediaStream`, such as the other side of a call.
 *
 * It needs the option `mediaStream`, which is fixed at construction. Give it with `*waNodeOptions`, or provide
 * `MEDIA_STREAM`. While the option is null, the node is silent.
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
