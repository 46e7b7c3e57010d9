import {InjectionToken} from '@angular/core';
import {globalClass} from './stand-ins';

/** The polyfill's classes say that they are stand-ins. */
export function isNative(name: string): boolean {
  const type = globalClass<{standIn?: true}>(name);
  return !!type && !type.standIn;
}

/**
 * Whether this platform makes sound. It is false on a server and in jsdom, with or without the polyfill.
 *
 * A browser that has Web Audio may still lack one node's class. That directive is silent, and reports the class by
 * name.
 */
export const WEB_AUDIO_SUPPORT = /* @__PURE__ */ new InjectionToken<boolean>(ngDevMode ? 'WEB_AUDIO_SUPPORT' : '', {
  factory: () => isNative('AudioContext'),
});

/** Whether worklets run here. Browsers offer them only on HTTPS and localhost. */
export const AUDIO_WORKLET_SUPPORT = /* @__PURE__ */ new InjectionToken<boolean>(
  ngDevMode ? 'AUDIO_WORKLET_SUPPORT' : '',
  {
    factory: () => isNative('AudioWorkletNode') && globalThis.isSecureContext !== false,
  },
);
