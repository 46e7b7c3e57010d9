import {inject, InjectionToken} from '@angular/core';
import {AUDIO_CONTEXT} from './audio-context';

/** Where "the speakers" are: the context's destination, or the nearest `waBus`. */
export const AUDIO_DESTINATION = /* @__PURE__ */ new InjectionToken<AudioNode>(ngDevMode ? 'AUDIO_DESTINATION' : '', {
  factory: () => inject(AUDIO_CONTEXT).destination,
});

/** A bus, for a context directive on the same element: whichever of the two provides the destination, it is the bus. */
export const BUS = /* @__PURE__ */ new InjectionToken<AudioNode>(ngDevMode ? 'BUS' : '');

/** An app may provide a context without a destination to match. */
export function injectDestination(context: BaseAudioContext, skipSelf = false): AudioNode {
  const destination = inject(AUDIO_DESTINATION, {skipSelf, optional: true});
  return destination?.context === context ? destination : context.destination;
}
