import {readLocal, writeLocal} from '../../common/browser/local-values';

const NAME = 'importing';
const LOCK = 'soundboard-importing';

/** Leaves a mark for as long as `work` runs, so that the next visit can tell if it was cut short. */
export async function markedImport<T>(what: string, work: () => Promise<T>): Promise<T> {
  const {locks} = navigator as Partial<Navigator>;
  writeLocal(NAME, what);
  try {
    return await (locks ? locks.request(LOCK, {mode: 'shared'}, work) : work());
  } finally {
    writeLocal(NAME, undefined);
  }
}

/** What was being imported when a tab last closed, if anything. It answers once. */
export async function takeInterruptedImport(): Promise<string | undefined> {
  const what = readLocal(NAME);
  const {locks} = navigator as Partial<Navigator>;
  if (!what || (await locks?.query())?.held?.some(({name}) => name === LOCK)) return undefined;
  writeLocal(NAME, undefined);
  return what;
}
