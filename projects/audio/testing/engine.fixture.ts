/**
 * The WebKit that the specs run in. Its decoders, its FFT and its media elements are GStreamer's, which Safari does not
 * share. docs/browsers.md lists what follows from that.
 */
export const IS_WEBKIT_GTK = /Linux.*Version\/.*Safari/.test(navigator.userAgent);

/** Declares a spec of something that WebKitGTK cannot do, with or without this library. Say why above it. */
export function itExceptInWebKitGtk(title, test) {
  if (!IS_WEBKIT_GTK) it(title, test);
}

/** The same for Firefox. */
export function itExceptInFirefox(title, test) {
  if (!navigator.userAgent.includes('Firefox')) it(title, test);
}

/** Declares a spec of what the library does for WebKitGTK alone. */
export function itOnlyInWebKitGtk(title, test) {
  if (IS_WEBKIT_GTK) it(title, test);
}
