import {
  type EnvironmentProviders,
  ErrorHandler,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import {isBrowser} from '../platform/engines';
import {isNative} from '../platform/support';
import type {Hertz, Seconds} from '../platform/units';
import {pageSession} from './audio-session';

export interface WebAudioOptions {
  /** Of the default context. By default, that of the output device. */
  readonly sampleRate?: Hertz;
  /** Of the default context. */
  readonly latencyHint?: AudioContextLatencyCategory | Seconds;
  /** The output device of the default context. Where the browser lets no context choose one, that is reported. */
  readonly sinkId?: string;
  /** How many bytes of decoded audio `AudioBufferService` keeps: 256 MB by default. */
  readonly memoryBudget?: number;
  /**
   * Where the app serves a copy of the package's `dist/worklets.js`, for a content security policy that forbids `blob:`
   * scripts. The library then loads its own worklets from there.
   */
  readonly workletUrl?: string;
  /**
   * What kind of sound the page makes, for a browser that has `navigator.audioSession`. An iPhone's silent switch mutes
   * Web Audio unless this is `'playback'`, which `waMicrophone` sets aside while it is on. Where it is left out,
   * `waMediaSession` asks for `'playback'`.
   */
  readonly audioSession?: 'auto' | 'playback' | 'transient' | 'transient-solo' | 'ambient' | 'play-and-record';
}

export const WEB_AUDIO_OPTIONS = /* @__PURE__ */ new InjectionToken<WebAudioOptions>(
  ngDevMode ? 'WEB_AUDIO_OPTIONS' : '',
  {
    factory: () => ({}),
  },
);

function applyToPage({audioSession, sinkId}: WebAudioOptions): void {
  const session = pageSession();
  if (session && audioSession) session.type = audioSession;
  if (sinkId && isBrowser() && isNative('AudioContext') && !('setSinkId' in AudioContext.prototype)) {
    const advice = ngDevMode ? ' It plays on the default device: put [sinkId] on a waBus instead.' : '';
    inject(ErrorHandler).handleError(new Error(`provideWebAudio: this browser passes over sinkId.${advice}`));
  }
}

/**
 * Sets options for the whole app. The library works without it.
 *
 * @example
 * bootstrapApplication(App, {providers: [provideWebAudio({latencyHint: 'playback'})]});
 */
export function provideWebAudio(options: WebAudioOptions = {}): EnvironmentProviders {
  return makeEnvironmentProviders([
    {provide: WEB_AUDIO_OPTIONS, useValue: options},
    provideEnvironmentInitializer(() => applyToPage(options)),
  ]);
}
