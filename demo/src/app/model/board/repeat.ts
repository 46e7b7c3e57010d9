import type {PadVoice} from './pad-player';

/** A hidden tab's timers fire once a second, so the repeats are always scheduled further ahead than that. */
const LOOKAHEAD_SECONDS = 1.25;
const TOP_UP_MS = 100;

/** Strikes every `interval` seconds of the audio clock. Returns a function that cancels the strikes yet to come. */
export function repeat(
  interval: number,
  now: () => number,
  strike: (when: number) => PadVoice | undefined,
): () => void {
  let next = now() + interval;
  let ahead: {when: number; voice: PadVoice | undefined}[] = [];

  const topUp = (): void => {
    const time = now();
    ahead = ahead.filter(({when}) => when > time);
    for (; next < time + LOOKAHEAD_SECONDS; next += interval) {
      if (next > time) ahead.push({when: next, voice: strike(next)});
    }
  };
  topUp();
  const timer = setInterval(topUp, TOP_UP_MS);

  return () => {
    clearInterval(timer);
    const time = now();
    for (const {when, voice} of ahead) if (when > time) voice?.stop();
  };
}
