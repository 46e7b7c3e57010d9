// An engine that cannot pause a render gets all of its sources at the start, and works on each in every block.
import {isLive} from './clock';

/** Sounds times seconds. Firefox takes about five minutes over so many. */
const MOST_SOUND_SECONDS = 10_000_000;

const sounds = /* @__PURE__ */ new WeakMap<BaseAudioContext, number>();

/** Firefox cannot, and node-web-audio-api only at times that it was told well before it started. */
export function canPauseRender(context: OfflineAudioContext): boolean {
  return `${Object.getPrototypeOf(context).suspend}`.includes('[native code]');
}

/** Call it for each play, start, item or note whose nodes are made. */
export function countSound(context: BaseAudioContext): void {
  if (!isLive(context)) sounds.set(context, (sounds.get(context) ?? 0) + 1);
}

/** Throws where a render would take too long to wait for. */
export function checkRenderSize(context: OfflineAudioContext): void {
  const [count, seconds] = [sounds.get(context) ?? 0, context.length / context.sampleRate];
  if (count * seconds <= MOST_SOUND_SECONDS || canPauseRender(context)) return;
  throw new RangeError(
    ngDevMode
      ? `${count} sounds times ${Math.ceil(seconds)} s is over this engine's limit of ${MOST_SOUND_SECONDS}. Render it in parts.`
      : 'Too many sounds. Render it in parts.',
  );
}
