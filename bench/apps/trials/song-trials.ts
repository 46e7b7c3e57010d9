// What the two contenders that play MIDI files share.
import {RATE} from './measure';

export const SONG_URL = 'song.mid';
export const BANK_URL = 'bank.sf3';
export const PROCESSOR_URL = 'processor.js';

export const fetchFiles = (): Promise<ArrayBuffer[]> =>
  Promise.all([SONG_URL, BANK_URL].map(async (url) => (await fetch(url)).arrayBuffer()));

/** Times the way from the bytes of a song and a bank to the end of their render, which must sound throughout. */
export async function timeSong(
  seconds: number,
  prepare: (context: OfflineAudioContext, song: ArrayBuffer, bank: ArrayBuffer) => Promise<void>,
): Promise<number> {
  const [song, bank] = await fetchFiles();
  const start = performance.now();
  const context = new OfflineAudioContext(2, seconds * RATE, RATE);
  await prepare(context, song, bank);
  const samples = (await context.startRendering()).getChannelData(0);
  const ms = performance.now() - start;
  for (let second = 0; second < seconds - 5; second += 5) {
    const part = samples.subarray(second * RATE, (second + 5) * RATE);
    if (!part.some((sample) => Math.abs(sample) > 0.01)) throw new Error(`It is silent at ${second} s.`);
  }
  return ms;
}
