// Faults that no feature test reveals are told by the user agent, which is read here and nowhere else.

export function isAgent(pattern: RegExp): boolean {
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
