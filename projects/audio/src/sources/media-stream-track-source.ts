import {Directive, InjectionToken} from '@angular/core';
import {
  CHANNEL_INPUTS,
  type ChannelSetters,
  fromOptionOrToken,
  isNative,
  MEDIA_STREAM_SOURCE,
  MEDIA_STREAM_TRACK_SOURCE,
  nodeClass,
  type NodeDirective,
  type Options,
  provideNode,
} from 'ngx-audio-graph/internal';

/** The track of a `waMediaStreamTrackAudioSourceNode` that gets none from `*waNodeOptions`. */
export const MEDIA_STREAM_TRACK = /* @__PURE__ */ new InjectionToken<MediaStreamTrack>('MEDIA_STREAM_TRACK');

/** Chromium lacks this node, and plays a stream of the one track instead. */
function trackSourceClass(): new () => AudioNode & NodeDirective & ChannelSetters {
  const complete = (options: Options): boolean => {
    if (!fromOptionOrToken(options, 'mediaStreamTrack', MEDIA_STREAM_TRACK)) return false;
    options['mediaStream'] = new MediaStream([options['mediaStreamTrack'] as MediaStreamTrack]);
    return true;
  };
  const spec = isNative(MEDIA_STREAM_TRACK_SOURCE.name) ? MEDIA_STREAM_TRACK_SOURCE : MEDIA_STREAM_SOURCE;
  return nodeClass(spec, {name: 'waMediaStreamTrackAudioSourceNode', complete});
}

/**
 * Plays one `MediaStreamTrack`, also in a browser that lacks the native node.
 *
 * It needs the option `mediaStreamTrack`, which is fixed at construction. Give it with `*waNodeOptions`, or provide
 * `MEDIA_STREAM_TRACK`. While the option is null, the node is silent.
 *
 * @example
 * <ng-container *waNodeOptions="{mediaStreamTrack: track()}" waMediaStreamTrackAudioSourceNode>…</ng-container>
 */
@Directive({
  selector: '[waMediaStreamTrackAudioSourceNode]',
  exportAs: 'AudioNode',
  inputs: [...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaStreamTrackSource)],
})
export class WebAudioMediaStreamTrackSource extends trackSourceClass() {
  static ɵoptions: {mediaStreamTrack: MediaStreamTrack};
}
