import type {HostState} from '../src/app/live/hosting/protocol';

/** The parts of a state that tell what sounds. */
export type Sounding = Pick<HostState, 'playing' | 'sounds' | 'paused'>;

/** What sounds in all board tabs together. Where two play one pad, the first tab's row stands for both. */
export function soundingIn(states: readonly HostState[]): Sounding {
  const [first] = states;
  const busy = states.filter(({playing, paused}) => playing.length || paused);
  if (busy.every((state) => state === first))
    return {playing: first.playing, sounds: first.sounds, paused: first.paused};
  const sounds = busy.flatMap((state) => state.sounds ?? []);
  return {
    playing: [...new Set(busy.flatMap(({playing}) => playing))],
    sounds: sounds.filter((sound) => sound === sounds.find(({padId}) => padId === sound.padId)),
    paused: busy.every(({paused}) => paused),
  };
}
