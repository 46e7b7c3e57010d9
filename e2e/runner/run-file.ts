import {once} from 'node:events';
import {type Outcome, printFailure} from '../../test/browser/outcomes';
import {end, start} from '../../test/browser/processes';
import type {Result} from './reporter';

const REPORTER = new URL('./reporter.ts', import.meta.url).href;

/** Runs a file of Node tests in a process of its own, which is ended if no test ends for `silenceMs`. */
export async function runFile(file: string, silenceMs: number, flags: string[] = []): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  function add({seconds, ...result}: Result) {
    const outcome = {file, ...result};
    outcomes.push(outcome);
    if (outcome.error) printFailure('e2e', outcome);
    else if (!outcome.isSkipped) console.log(`✓ ${outcome.title} (${seconds.toFixed(1)} s)`);
  }
  const mishap = (error: string) => add({title: 'its process', error, isMishap: true, seconds: 0});

  const child = start(process.execPath, ['--import', 'tsx', `--test-reporter=${REPORTER}`, ...flags, file], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    // Under `node --test` this would make the file report to that runner instead.
    env: {...process.env, NODE_TEST_CONTEXT: undefined},
  });
  const watchdog = setTimeout(() => {
    const last = outcomes.length ? `“${outcomes.at(-1)!.title}”` : 'its start';
    mishap(`Nothing happened for ${silenceMs / 1000} s after ${last}, so it was ended.`);
    void end(child);
  }, silenceMs);
  child.on('message', (result: Result) => (watchdog.refresh(), add(result)));

  const [status, signal] = await once(child, 'close');
  clearTimeout(watchdog);
  // Whatever it has left behind.
  await end(child);
  // Node's runner gives 1 where a test has failed.
  const isExplained = outcomes.some(({error, isMishap}) => isMishap || (error && status === 1));
  if (status !== 0 && !isExplained) mishap(`It ended with ${signal ?? `the code ${status}`}.`);
  return outcomes;
}
