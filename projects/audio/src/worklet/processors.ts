import {ErrorHandler, inject, InjectionToken} from '@angular/core';
import {AUDIO_CONTEXT, holdRender, isInert, loadModule, outsideZone} from 'ngx-audio-graph/internal';

type Urls = string | readonly Urls[];

/** The URLs of the modules for `waAudioWorkletNode`. Provide an array, or each one with `multi: true`. */
export const AUDIO_WORKLET_PROCESSORS = /* @__PURE__ */ new InjectionToken<Urls>('AUDIO_WORKLET_PROCESSORS', {
  factory: () => [],
});

/**
 * Resolves to whether all of `AUDIO_WORKLET_PROCESSORS` loaded into the nearest context. It never rejects: the error of
 * a module goes to Angular's `ErrorHandler`. A `waAudioWorkletNode` waits without this.
 */
export const AUDIO_WORKLET_PROCESSORS_READY = /* @__PURE__ */ new InjectionToken<Promise<boolean>>(
  'AUDIO_WORKLET_PROCESSORS_READY',
  {factory: loadProvidedProcessors},
);

/** Loads each provided module into a context once. Call it in an injection context. */
export function loadProcessors(context: BaseAudioContext): Promise<unknown> {
  const urls = [inject(AUDIO_WORKLET_PROCESSORS) as string].flat(3);
  return outsideZone(() => {
    // Waits for all, so that one failed module does not have nodes made before the others have loaded.
    const own = urls.map((url) => loadModule(context, url));
    const all = Promise.allSettled(own).then(() => Promise.all(own));
    holdRender(context, all);
    return all;
  });
}

export function loadProvidedProcessors(): Promise<boolean> {
  const context = inject(AUDIO_CONTEXT);
  const errors = inject(ErrorHandler);
  if (isInert(context)) return Promise.resolve(false);
  return loadProcessors(context).then(
    () => true,
    (error) => (errors.handleError(error), false),
  );
}
