import {compete} from './arena';
import {kilobytes, type Row} from './row';
import {addedKb} from './sizes';

const SECONDS = 30;

/** The time of an offline render of 30 s, against those 30 s. Each stem is noise at three quarters of its tempo. */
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
  ];
}

export function stretchSize(): Row[] {
  const work = 'waStretch without its engine, added to an app with waSound';
  return [{work, target: 'none', result: kilobytes(addedKb('stretch', 'sound-ours')), met: true}];
}
