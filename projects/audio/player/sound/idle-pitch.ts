// Use all this only behind `ngDevMode`.
import {type DirectiveHost, isGivenAt, placeOf, type PlayerVoice, warn, type Warning} from 'ngx-audio-graph/internal';

const NO_STREAM: Warning = {
  title: 'preservesPitch is idle',
  advice: 'Only a stream can keep its pitch when its rate changes. Add `stream`, or use `waStretch` instead.',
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

const DECODED: Warning = {
  title: 'The pitch changes with the rate',
  advice: 'A stream is decoded in an offline render, and then cannot keep its pitch. Use a `waSound` with `waStretch`.',
};

/** Call it for a stream that is to keep its pitch, and has been decoded after all. */
export function warnIfPitchChanges(voice: PlayerVoice, context: BaseAudioContext, host: DirectiveHost): void {
  if (voice.effectiveRate !== 1) warn(context, host, DECODED);
}
