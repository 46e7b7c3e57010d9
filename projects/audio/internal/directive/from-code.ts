// What the rest of the library knows of `createAudio`.
import {type ComponentRef, InjectionToken} from '@angular/core';

/** Provided on each element that `createAudio` makes. */
export const IS_FROM_CODE = /* @__PURE__ */ new InjectionToken<true>(ngDevMode ? 'IS_FROM_CODE' : '');

/** The app's elements that `createAudio` has made and not destroyed. They are in no fixture, so tests look here. */
export const ELEMENTS_FROM_CODE = /* @__PURE__ */ new InjectionToken<Set<ComponentRef<unknown>>>(
  ngDevMode ? 'ELEMENTS_FROM_CODE' : '',
  {
    factory: () => new Set(),
  },
);
