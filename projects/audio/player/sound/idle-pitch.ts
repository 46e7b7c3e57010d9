// Use all this only behind `ngDevMode`.
import {type DirectiveHost, isGivenAt, placeOf, warn, type Warning} from 'ngx-audio-graph/internal';

const NO_STREAM: Warning = {
  title: 'preservesPitch is idle',
  advice: 'Only a stream can keep its pitch when its rate changes. Add `stream`, or take `preservesPitch` away.',
};

/** A `stream` that is off just now is no mistake: the app may choose for each file. */
export function checkPreservesPitch(
  context: BaseAudioContext,
  host: DirectiveHost,
  {preservesPitch, stream}: {readonly preservesPitch?: boolean; readonly stream?: unknown},
): void {
  if (!preservesPitch || stream !== undefined) return;
  const place = placeOf(host);
  if (!place || !isGivenAt(place, 'stream')) warn(context, host, NO_STREAM);
}
