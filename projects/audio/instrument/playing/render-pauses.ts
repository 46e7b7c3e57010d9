// Chromium works on every node in every block, so a render takes as long as its notes times its length unless the
// voices are made on the way. That needs pauses, since an offline render outruns any timer.
import {type Seconds, ɵoutsideZone} from 'ngx-audio-graph';

const BLOCK = 128;
/** About two seconds. It is a prime, so that it is unlikely to be a moment at which the app pauses too. */
const BLOCKS_BETWEEN = 751;

type Listener = (isPaused: boolean) => void;

export interface RenderPause {
  readonly time: Seconds;
  cancel(): void;
}

/** A context pauses only once at a block, so all its scores share the pauses. */
const pauses = /* @__PURE__ */ new WeakMap<BaseAudioContext, Map<number, Set<Listener>>>();

/** Firefox cannot pause, and node-web-audio-api only at times that it was told before it started. */
function canPause(context: OfflineAudioContext): boolean {
  return `${context.suspend}`.includes('[native code]');
}

function plan(context: OfflineAudioContext, frame: number): Set<Listener> {
  const listeners = new Set<Listener>();
  const tell = (isPaused: boolean): void => {
    pauses.get(context)!.delete(frame);
    for (const listener of [...listeners]) listener(isPaused);
  };
  const onPause = (): Promise<void> => {
    tell(true);
    return context.resume();
  };
  // The middle of the block before, because the time is rounded up.
  ɵoutsideZone(() => context.suspend((frame - BLOCK / 2) / context.sampleRate).then(onPause, () => tell(false)));
  return listeners;
}

/**
 * Calls back in the next pause of a render, or at once, with false, if the context refuses it.
 * @returns Nothing if there will be none.
 */
export function nextPause(context: OfflineAudioContext, listener: Listener): RenderPause | undefined {
  const step = BLOCKS_BETWEEN * BLOCK;
  const frame = (Math.floor(Math.round(context.currentTime * context.sampleRate) / step) + 1) * step;
  if (frame >= context.length || !canPause(context)) return undefined;
  const planned = pauses.get(context) ?? new Map<number, Set<Listener>>();
  const listeners = planned.get(frame) ?? plan(context, frame);
  pauses.set(context, planned.set(frame, listeners.add(listener)));
  return {time: frame / context.sampleRate, cancel: () => listeners.delete(listener)};
}
