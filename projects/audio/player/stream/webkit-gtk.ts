/** Its media elements are GStreamer's, and have faults whose cures would harm those of other engines. */
export function isWebKitGtk(): boolean {
  // Chromium calls itself AppleWebKit/537 for good.
  return /Linux.*AppleWebKit\/6/.test(navigator.userAgent);
}
