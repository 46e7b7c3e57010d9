import {type EnvironmentProviders, InjectionToken, makeEnvironmentProviders} from '@angular/core';
import type {Hertz, Seconds} from '../platform/units';

export interface WebAudioOptions {
  /** Of the default context. By default, that of the output device. */
  readonly sampleRate?: Hertz;
  /** Of the default context. */
  readonly latencyHint?: AudioContextLatencyCategory | Seconds;
  /** The output device of the default context, where the browser lets a context choose one. */
  readonly sinkId?: string;
  /** How many bytes of decoded audio `AudioBufferService` keeps: 256 MB by default. */
  readonly memoryBudget?: number;
}

export const WEB_AUDIO_OPTIONS = /* @__PURE__ */ new InjectionToken<WebAudioOptions>('WEB_AUDIO_OPTIONS', {
  factory: () => ({}),
});

/**
 * Sets options for the whole app. The library works without it.
 *
 * @example
 * bootstrapApplication(App, {providers: [provideWebAudio({latencyHint: 'playback'})]});
 */
export function provideWebAudio(options: WebAudioOptions = {}): EnvironmentProviders {
  return makeEnvironmentProviders([{provide: WEB_AUDIO_OPTIONS, useValue: options}]);
}
