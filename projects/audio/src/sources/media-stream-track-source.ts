import {Directive, InjectionToken, type OnChanges, type SimpleChanges} from '@angular/core';
import {applyInputs} from '../directive/apply-inputs';
import {fromOptionOrToken, type Options} from '../directive/fixed-options';
import {CHANNEL_INPUTS, type NodeDirective, nodeClass, provideNode} from '../directive/node-class';
import {MEDIA_STREAM_SOURCE, MEDIA_STREAM_TRACK_SOURCE} from '../platform/node-specs';
import {isNative} from '../platform/support';

export const MEDIA_STREAM_TRACK = /* @__PURE__ */ new InjectionToken<MediaStreamTrack>('MEDIA_STREAM_TRACK');

/** Chromium lacks this node, and plays a stream of the one track instead. */
function trackSourceClass(): new () => AudioNode & NodeDirective {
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
  inputs: CHANNEL_INPUTS,
  outputs: ['error'],
  providers: [provideNode(WebAudioMediaStreamTrackSource)],
})
export class WebAudioMediaStreamTrackSource extends trackSourceClass() implements OnChanges {
  ngOnChanges(changes: SimpleChanges): void {
    applyInputs(this, changes);
  }
}
