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
 * Plays one track, which comes from `*waNodeOptions` or from `MEDIA_STREAM_TRACK`. While that is null, it is silent.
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
