// Faults that no feature test reveals are told by the user agent, here and nowhere else.

function isAgent(pattern: RegExp): boolean {
  return pattern.test(globalThis.navigator?.userAgent);
}

/** Under jsdom or on a server, a context from another package may be real and still lack what a browser has. */
export function isBrowser(): boolean {
  return isAgent(/^(?!.*jsdom)Mozilla/);
}

export function isFirefox(): boolean {
  return isAgent(/Firefox/);
}

export function isFirefoxOnLinux(): boolean {
  return isAgent(/Linux.*Firefox/);
}

/** Every browser on an iPhone is too. */
export function isSafari(): boolean {
  return isAgent(/Mac OS X.*AppleWebKit\/6/);
}

/** Its media elements are GStreamer's, and have faults whose fixes would harm those of other engines. */
export function isWebKitGtk(): boolean {
  // Chromium calls itself AppleWebKit/537 for good.
  return isAgent(/Linux.*AppleWebKit\/6/);
}
