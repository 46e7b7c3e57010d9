// Adds up what the suites print.
import {NOT_RUN, SECOND_TRY, SKIPPED, summaryOf} from './browser/outcomes';

export interface StepResult {
  name: string;
  output: string;
  /** Whether it ended by itself with the code 0. */
  isOk: boolean;
}

/** Reads the closing lines of Jest, of our two runners and of Node's test runner. */
function count(output: string, outcome: 'passed' | 'failed' | 'skipped'): number {
  const inNode = {passed: 'pass', failed: 'fail', skipped: 'skipped'}[outcome];
  const lines = new RegExp(`^(?:Tests|Specs in \\w+|End to end):.*?(\\d+) ${outcome}|^ℹ ${inNode} (\\d+)`, 'gm');
  return [...output.matchAll(lines)].reduce((sum, match) => sum + Number(match[1] ?? match[2]), 0);
}

/** The closing lines of a whole run. The last is the plain total, which CI services can read. */
export function totalOf(steps: StepResult[]): {lines: string[]; failed: number} {
  const printed = steps.flatMap(({output}) => output.split(/\r?\n/));
  const [tries, notRun, skips] = [SECOND_TRY, NOT_RUN, SKIPPED].map((start) =>
    printed.filter((line) => line.startsWith(start)),
  );
  let [passed, failed, skipped] = [0, 0, 0];
  for (const {output, isOk} of steps) {
    passed += count(output, 'passed');
    failed += count(output, 'failed') || (isOk ? 0 : 1);
    skipped += count(output, 'skipped');
  }
  const lines = [
    ...skips,
    ...notRun,
    ...tries,
    ...steps.filter(({isOk}) => !isOk).map(({name}) => `Failed: ${name}`),
    `Second tries: ${tries.length}. Suites not run: ${notRun.length}.`,
    summaryOf(passed, failed, skipped),
  ];
  return {lines, failed};
}
