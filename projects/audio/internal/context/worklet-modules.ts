// Loads each worklet module into a context once: those of the app, and the library's own.
import {inject} from '@angular/core';
import {outsideZone} from '../platform/zone';
import {WEB_AUDIO_OPTIONS} from './web-audio-options';

/** One of the library's own processors. List it in `projects/audio/worklets/module.ts` too. */
export interface Processor {
  /** What `code` registers. */
  readonly name: string;
  /** As text, so that no bundler or transpiler rewrites it, and with no placeholder, which would keep it in every app. */
  readonly code: string;
}

const modules = /* @__PURE__ */ new WeakMap<BaseAudioContext, Map<string, Promise<void>>>();

/** A load that has failed is tried again by the next call. */
function loadOnce(context: BaseAudioContext, key: string, load: () => Promise<void>): Promise<void> {
  const loads = modules.get(context) ?? new Map<string, Promise<void>>();
  modules.set(context, loads);
  if (!loads.has(key)) {
    outsideZone(() => {
      const loading = load();
      loads.set(key, loading);
      loading.catch(() => loads.delete(key));
    });
  }
  return loads.get(key)!;
}

async function addModule(context: BaseAudioContext, url: string, name: string, fix: string): Promise<void> {
  const problem = `Cannot load the worklet module ${name}`;
  if (!context.audioWorklet) throw new Error(`${problem}: worklets need HTTPS or localhost.`);
  try {
    await context.audioWorklet.addModule(url);
  } catch (cause) {
    throw new Error(`${problem}. ${fix}`, {cause});
  }
}

export function loadModule(context: BaseAudioContext, url: string): Promise<void> {
  return loadOnce(context, url, () => addModule(context, url, url, 'Check its address and its syntax.'));
}

/** Loads it from its text, or from the file at `workletUrl` where the app has set that. Call it in an injection context. */
export function loadProcessor(context: BaseAudioContext, {name, code}: Processor): Promise<void> {
  const {workletUrl} = inject(WEB_AUDIO_OPTIONS);
  if (workletUrl) return loadModule(context, workletUrl);
  return loadOnce(context, name, async () => {
    const url = URL.createObjectURL(new Blob([code], {type: 'text/javascript'}));
    const fix = 'Under a content security policy, add blob: to script-src, or give provideWebAudio a workletUrl.';
    await addModule(context, url, name, fix).finally(() => URL.revokeObjectURL(url));
  });
}
