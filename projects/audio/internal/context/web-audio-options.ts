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

/** What `provideWebAudio` sets: the default context, the cache of decoded audio, worklets and the audio session. */
export interface WebAudioOptions {
  /** The sample rate of the default context. @defaultValue That of the output device */
  readonly sampleRate?: Hertz;
  /**
   * How the default context trades delay against power and dropouts: a category, or a number of seconds.
   * @defaultValue `'interactive'`
   */
  readonly latencyHint?: AudioContextLatencyCategory | Seconds;
  /**
   * The output device of the default context. Where the browser lets no context choose one, that is reported: put
   * `sinkId` on a `waBus` there.
   * @defaultValue The default device
   */
  readonly sinkId?: string;
  /**
   * How many bytes of decoded audio `AudioBufferService` keeps. The least recently used goes first, and a file larger
   * than the whole budget is not kept.
   * @defaultValue `256 * 2 ** 20`, which is 256 MB
   */
  readonly memoryBudget?: number;
  /**
   * Where the app serves a copy of the package's `dist/worklets.js`, for a content security policy that forbids `blob:`
   * scripts. The library then loads its own worklets from there.
   */
  readonly workletUrl?: string;
  /**
   * What kind of sound the page makes. It sets `navigator.audioSession.type`, where the browser has that. Where it is
   * left out, `waMediaSession` asks for `'playback'`.
   *
   * An iPhone's silent switch mutes Web Audio unless this is `'playback'`. Safari then refuses `getUserMedia()`, unless
   * the type is `'play-and-record'` for that time. `waMicrophone` sees to that.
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
 * const appConfig: ApplicationConfig = {providers: [provideWebAudio({latencyHint: 'playback'})]};
 */
export function provideWebAudio(options: WebAudioOptions = {}): EnvironmentProviders {
  return makeEnvironmentProviders([
    {provide: WEB_AUDIO_OPTIONS, useValue: options},
    provideEnvironmentInitializer(() => applyToPage(options)),
  ]);
}
