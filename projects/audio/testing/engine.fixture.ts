/**
 * The WebKit that the specs run in. Its decoders, its FFT and its media elements are GStreamer's, which Safari does not
 * share. docs/browsers.md lists what an app may notice, and each spec that a difference touches names it from
 * `WEBKIT_GTK`. Plain Web Audio and a plain `<audio>` show the same differences.
 *
 * Under its real gesture rules, only a late stream and the soundboard's first press have been run.
 *
 * These are worked around, in player/stream/webkit-gtk.ts and connection.ts:
 * - A quick pause and play, or a seek, may freeze an element. It is reloaded, and the stream goes on in place.
 * - On a busy machine, an element may refuse a good Blob. A stream tries five loads before it reports an error.
 * - Emptying an element in the first moments of its load can hang the page. A stream that is stopped as it starts keeps
 *   its connection until it has loaded, for at most 3 s.
 * - A new element may give an MP3 a length of 0 for a moment. A start at an offset waits for the length.
 * - An element's time goes to 0 when its connection breaks, while its sound plays on. The stream falls silent, and goes
 *   on from its last position once it has connected again.
 *
 * Each change of rate is a seek: an MP3 at a rate of 2 or more can crash the page, and dragging the rate of a trimmed
 * loop can hang it.
 *
 * These matter only to specs that compare samples:
 * - The convolver is wrong at half the sample rate, so a reverb has a trace there: at 24 kHz in a context of 48 kHz.
 * - Ogg Vorbis may decode a frame too long, and a loop of that file is as much longer.
 */
export const IS_WEBKIT_GTK = /Linux.*Version\/.*Safari/.test(navigator.userAgent);

const only = (applies, reasons) => (applies ? reasons : {});

/** What WebKitGTK gets wrong, with or without this library. In any other browser, each is `undefined`. */
export const WEBKIT_GTK = only(IS_WEBKIT_GTK, {
  readsAhead: 'WebKitGTK runs an element 1 s ahead of what Web Audio hears',
  ignoresRate: 'WebKitGTK gives Web Audio the sound of an element at a rate of 1',
  seeksAtNewRate: 'WebKitGTK seeks at each change of rate, which can hang its page',
  needsRanges: 'WebKitGTK needs ranges for a WAV of this size',
  failsSeek: 'WebKitGTK claims that it can seek in a response with no length, and cannot',
  endsAtGuess: 'WebKitGTK ends an element at its guess of the length',
  endsAtCut: 'WebKitGTK takes a cut connection for a proper end',
  jumpsInTime: 'WebKitGTK lets the time of an element jump at a resume and at the end',
  keepsUnplayed: 'WebKitGTK stops to wait with much of its data unplayed',
  stallsInLoop: 'WebKitGTK may stall an element that loops a short file',
  reordersChannels: 'WebKitGTK has its own order for the channels of 6.1 and 7.1',
  softensStream: 'WebKitGTK sometimes makes a tone softer in a MediaStream',
});

/** The same for Firefox. */
export const FIREFOX = only(navigator.userAgent.includes('Firefox'), {
  defersChanges: 'Firefox hands changes to the audio thread only at the end of a task',
  bendsLevels: 'Firefox changes a level by up to 0.3 % as it resamples',
  cannotPause: 'Firefox cannot pause a render',
});

export const NOT_WEBKIT_GTK = !IS_WEBKIT_GTK && 'the library does this for WebKitGTK alone';
export const NO_SAMPLES = !globalThis.hasSamples && 'AUDIO_SAMPLES names no folder of real files';

/** Declares a spec. Where there is a reason against it, the runners count it as skipped and print that reason. */
export function itUnless(reason, title, test) {
  // eslint-disable-next-line no-restricted-properties -- The one way to skip a spec.
  if (reason) it.skip(`${title} (skipped: ${reason})`, test);
  else it(title, test);
}
