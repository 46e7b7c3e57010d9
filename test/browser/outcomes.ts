// What the runners of the browser specs and of the end-to-end tests have in common: results, and second tries.

export interface Outcome {
  file: string;
  title: string;
  /** Why it failed. */
  error?: string;
  /** It is no test, but a mishap around them: a failed hook, an uncaught error, a crash or a hang. */
  isMishap?: boolean;
  /** It did not run, for the reason that its title gives. */
  isSkipped?: boolean;
}

/** `test/run.ts` repeats the lines that start with these in its closing total. */
export const SECOND_TRY = 'Second try';
export const NOT_RUN = 'Not run';
export const SKIPPED = 'Skipped';

export const isCI = (env = process.env) => !['', '0', 'false'].includes(env['CI'] ?? '');
const nameOf = ({file, title}: Outcome) => `${file}: ${title}`;

/**
 * Joins two tries. A test fails if it passed in neither. A file that was tried again has only the mishaps of that try.
 * @returns Also a line for each thing that needed the second try.
 */
export function joinTries(first: Outcome[], retried: Outcome[], second: Outcome[]) {
  // Two tests may share a title. Then the second try speaks for one of them only if both pass in it.
  const passesNow = (outcome: Outcome) => {
    const again = second.filter((other) => nameOf(other) === nameOf(outcome));
    return again.length > 0 && again.every(({error}) => !error);
  };
  const isMended = (outcome: Outcome) =>
    outcome.isMishap ? !second.some(({file, isMishap}) => isMishap && file === outcome.file) : passesNow(outcome);

  const kept = first.flatMap((outcome) => {
    if (!retried.includes(outcome)) return outcome;
    if (outcome.isMishap) return [];
    return isMended(outcome) ? {...outcome, error: undefined} : outcome;
  });
  const known = new Set(kept.map(nameOf));
  return {
    outcomes: [...kept, ...second.filter((outcome) => !known.has(nameOf(outcome)))],
    tries: retried.map((outcome) => ({name: nameOf(outcome), passed: isMended(outcome)})),
  };
}

export function summaryOf(passed: number, failed: number, skipped: number): string {
  return `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
}

export function printFailure(suite: string, outcome: Outcome): void {
  console.log(`✗ ${suite}: ${nameOf(outcome)}\n${outcome.error!.replace(/^/gm, '    ')}`);
}

/** Tries again what failed and may have a second try, prints the suite's closing lines, and sets the exit code. */
export async function finishSuite(
  suite: string,
  first: Outcome[],
  mayRetry: (file: string) => boolean,
  tryAgain: (failed: Outcome[]) => Promise<Outcome[]>,
): Promise<void> {
  const retried = first.filter(({file, error}) => error && mayRetry(file));
  if (retried.length) console.log(`${suite}: trying ${retried.length} once more`);
  const {outcomes, tries} = joinTries(first, retried, retried.length ? await tryAgain(retried) : []);
  for (const {name, passed} of tries) console.log(`${SECOND_TRY} ${passed ? 'passed' : 'failed'}: ${suite}: ${name}`);
  const skipped = outcomes.filter(({isSkipped}) => isSkipped);
  for (const outcome of skipped) console.log(`${SKIPPED}: ${suite}: ${nameOf(outcome)}`);
  const failed = outcomes.filter(({error}) => error).length;
  console.log(`${suite}: ${summaryOf(outcomes.length - failed - skipped.length, failed, skipped.length)}`);
  if (failed || !outcomes.length) process.exitCode = 1;
}

/** Under CI, every suite must run. */
export function skipSuite(suite: string, why: string): void {
  console.log(`${NOT_RUN}: ${suite}. ${why}`);
  if (isCI()) process.exitCode = 1;
}
