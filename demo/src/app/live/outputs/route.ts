/** A way to a device. Nothing can be sent along it while it has no entry. */
export interface Route {
  entry(): AudioNode | undefined;
}

/** True in Chromium. */
export function canMoveContext(): boolean {
  return 'setSinkId' in AudioContext.prototype;
}
