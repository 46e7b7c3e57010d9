import {Howl} from 'howler';
import {playTrials, SOUND_URL} from './measure';

export const trials = playTrials(async (pool, use) => {
  const sound = new Howl({src: SOUND_URL, pool});
  await new Promise((resolve) => sound.once('load', resolve));
  // It queues plays until its context runs.
  await new Promise((resolve) => sound.once('end', resolve).play());
  const result = await use(() => sound.play());
  sound.unload();
  return result;
});
