// Adds up what the suites print.
import {NOT_RUN, SECOND_TRY} from './browser/outcomes';

export interface StepResult {
  name: string;
  output: string;
  /** Whether it ended by itself with the code 0. */
  isOk: boolean;
}

/** Reads the closing lines of Jest, of our two runners and of Node's test runner. */
function count(output: string, outcome: 'pass' | 'fail'): number {
  const lines = new RegExp(`^(?:Tests|Specs in \\w+|End to end):.*?(\\d+) ${outcome}ed|^ℹ ${outcome} (\\d+)`, 'gm');
  return [...output.matchAll(lines)].reduce((sum, match) => sum + Number(match[1] ?? match[2]), 0);
}

/** The closing lines of a whole run. The last is the plain total, which CI services can read. */
export function totalOf(steps: StepResult[]): {lines: string[]; failed: number} {
  const printed = steps.flatMap(({output}) => output.split(/\r?\n/));
  const [tries, notRun] = [SECOND_TRY, NOT_RUN].map((start) => printed.filter((line) => line.startsWith(start)));
  let [passed, failed] = [0, 0];
  for (const {output, isOk} of steps) {
    passed += count(output, 'pass');
    failed += count(output, 'fail') || (isOk ? 0 : 1);
  }
  const lines = [
    ...notRun,
    ...tries,
    ...steps.filter(({isOk}) => !isOk).map(({name}) => `Failed: ${name}`),
    `Second tries: ${tries.length}. Suites not run: ${notRun.length}.`,
    `${passed} passed, ${failed} failed`,
  ];
  return {lines, failed};
}
