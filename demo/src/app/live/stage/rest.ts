import type {Voice} from 'ngx-audio-graph/player';
import type {Rest} from '../../model/board/pad-player';

/** The voice of a wait goes round a short loop, so its own position does not tell how long it has lasted. */
export function restOf(voice: Voice, context: BaseAudioContext): Rest {
  let [lasted, since] = [0, context.currentTime];
  const position = (): number => {
    // Reading it makes the caller follow the clock.
    voice.position();
    return lasted + (voice.state() === 'playing' ? context.currentTime - since : 0);
  };
  return {
    state: voice.state,
    finished: voice.finished,
    position,
    stop: () => voice.stop(),
    pause() {
      lasted = position();
      voice.pause();
    },
    resume() {
      if (voice.state() === 'paused') since = context.currentTime;
      voice.resume();
    },
  };
}
