// `npm test -- [script…]`: every suite, then any further scripts, then one total.
import {spawn} from 'node:child_process';
import {constants, setPriority} from 'node:os';
import {installPrograms} from './browser/programs';

/** These mostly wait for sound that plays in real time, so the others run beside them, at a lower priority. */
const LISTENING = ['test:e2e', 'test:browser'];
const LANES = [
  ['build', 'test:e2e'],
  ['test:unit', 'test:browser', 'test:docs', 'test:api', ...process.argv.slice(2)],
];
const total = {passed: 0, failed: 0};

/** Reads the closing lines of Jest, of the browser runner and of Node's test runner. */
function count(output: string, outcome: 'pass' | 'fail'): number {
  const lines = new RegExp(`^(?:Tests:|Specs in).*?(\\d+) ${outcome}ed|^ℹ ${outcome} (\\d+)`, 'gm');
  return [...output.matchAll(lines)].reduce((sum, match) => sum + Number(match[1] ?? match[2]), 0);
}

async function run(step: string) {
  console.log(`${step} has started`);
  const started = Date.now();
  const child = spawn('npm', ['run', '--silent', step], {env: {...process.env, FORCE_COLOR: '0'}});
  if (!LISTENING.includes(step)) setPriority(child.pid!, constants.priority.PRIORITY_BELOW_NORMAL);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const status = await new Promise((resolve) => child.on('close', resolve));
  total.passed += count(output, 'pass');
  total.failed += count(output, 'fail') || (status ? 1 : 0);
  console.log(`${output}${step} took ${Math.round((Date.now() - started) / 1000)} s\n`);
}

installPrograms();
await Promise.all(
  LANES.map(async (steps) => {
    for (const step of steps) await run(step);
  }),
);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
