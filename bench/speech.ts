import type {Contender} from './apps/trials/main';
import {compete, type Entry, mainThreadMs} from './arena';
import {kilobytes, type Row} from './row';
import {addedKb} from './sizes';

const SECONDS = 60;
const CONTENDERS: Contender[] = ['waPcmPlayer', 'pcm-player', 'a buffer for each chunk'];

export function pcmSize(): Row[] {
  const [player, both] = ['pcm-and-sound', 'pcm-both-ways'].map((app) => addedKb(app, 'sound-ours'));
  return [
    {
      work: 'waPcmPlayer, added to an app with waSound',
      target: '< 3 kB',
      result: kilobytes(player),
      details: `${kilobytes(both)} with waPcmCapture and waMicrophone`,
      met: player < 3,
    },
  ];
}

/**
 * A tone of 997 Hz at 24 kHz and 16 bits, given in real time to a context of 48 kHz. The time is by `TaskDuration`,
 * with the timer that sends the chunks. The noise is all that two notch filters leave of the output. pcm-player
 * flushes every 100 ms, and the plain way starts a buffer for each chunk as the last one ends.
 */
export async function speech(rounds: number): Promise<Row[]> {
  const times = CONTENDERS.map(() => Infinity);
  const entries = CONTENDERS.map((contender, index): Entry => ({
    contender,
    trial: 'speech',
    count: SECONDS,
    runs: 1,
    async around(session, run) {
      let noise = 0;
      times[index] = Math.min(times[index], await mainThreadMs(session, async () => (noise = await run())));
      return noise;
    },
  }));
  const noises = await compete(entries, Math.min(rounds, 2));
  const shares = times.map((ms) => ms / SECONDS / 10);
  const figures = ([ours, peer, plain]: string[]): Pick<Row, 'result' | 'details'> => ({
    result: ours,
    details: `pcm-player ${peer}, plain Web Audio ${plain}`,
  });
  return [
    {
      work: 'main-thread time of a minute of 20 ms chunks, as a share of a core',
      target: '< 2 %',
      ...figures(shares.map((share) => `${share.toFixed(1)} %`)),
      met: shares[0] < 2,
    },
    {
      work: 'the noise of their seams and of resampling, against the tone',
      target: '≤ −60 dB',
      ...figures(noises.map((noise) => `−${(-noise).toFixed(0)} dB`)),
      met: noises[0] <= -60,
    },
  ];
}
