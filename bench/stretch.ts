import {compete} from './arena';
import type {Row} from './row';
import {addedKb} from './sizes';

const SECONDS = 30;

export async function stretch(rounds: number): Promise<Row[]> {
  const [ms] = await compete([{contender: 'waStretch', trial: 'stems', count: SECONDS, runs: 1}], rounds);
  const share = ms / SECONDS / 10;
  return [
    {
      work: 'four stretched stereo stems, as a share of a core',
      target: '< 100 %',
      result: `${share.toFixed(0)} %`,
      met: share < 100,
    },
    {
      work: 'gzipped script that waStretch adds to an app with waSound, without its engine',
      target: 'none',
      result: `${addedKb('stretch', 'sound-ours').toFixed(1)} kB`,
      met: true,
    },
  ];
}
