import {outsideZone} from '../platform/zone';

const holds = /* @__PURE__ */ new WeakMap<BaseAudioContext, Set<Promise<unknown>>>();

/** Makes an offline render wait for this work, whether it succeeds or fails. */
export function holdRender(context: BaseAudioContext, work: Promise<unknown>): void {
  const pending = holds.get(context) ?? new Set();
  const done = (): boolean => pending.delete(settled);
  const settled: Promise<unknown> = outsideZone(() => work.then(done, done));
  holds.set(context, pending.add(settled));
}

/**
 * Resolves when nothing holds the render.
 * @param updateViews Waits for change detection: what has loaded may bring in more of the template.
 */
export async function whenReadyToRender(context: BaseAudioContext, updateViews: () => Promise<unknown>): Promise<void> {
  do {
    await Promise.all(holds.get(context) ?? []);
    await updateViews();
  } while (holds.get(context)?.size);
}
