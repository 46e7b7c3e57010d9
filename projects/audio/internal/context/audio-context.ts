import {inject, InjectionToken} from '@angular/core';
import {globalClass, StandInContext} from '../platform/stand-ins';
import {keepRunning} from './keep-running';
import {WEB_AUDIO_OPTIONS} from './web-audio-options';

/**
 * The context of the nearest context directive, or else the app's default one. You may provide your own.
 *
 * The default context is made on first use, with the options of `provideWebAudio`. It resumes on the first gesture and
 * after any interruption, unless the app has suspended it.
 */
export const AUDIO_CONTEXT = /* @__PURE__ */ new InjectionToken<BaseAudioContext>(ngDevMode ? 'AUDIO_CONTEXT' : '', {
  factory: () => {
    const Context = globalClass<typeof AudioContext>('AudioContext') ?? (StandInContext as never);
    return keepRunning(new Context(inject(WEB_AUDIO_OPTIONS)));
  },
});
