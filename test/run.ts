// `npm test -- [script…]`: every suite in turn, then any further scripts, then one total.
import {spawn} from 'node:child_process';
import {installPrograms} from './browser/programs';

const STEPS = ['test:unit', 'test:browser', 'test:docs', 'test:api', 'build', 'test:e2e', ...process.argv.slice(2)];
const total = {passed: 0, failed: 0};

/** Reads the closing lines of Jest, of the browser runner and of Node's test runner. */
function count(output: string, outcome: 'pass' | 'fail'): number {
  const lines = new RegExp(`^(?:Tests:|Specs in).*?(\\d+) ${outcome}ed|^ℹ ${outcome} (\\d+)`, 'gm');
  return [...output.matchAll(lines)].reduce((sum, match) => sum + Number(match[1] ?? match[2]), 0);
}

installPrograms();
for (const step of STEPS) {
  const started = Date.now();
  const child = spawn('npm', ['run', '--silent', step], {env: {...process.env, FORCE_COLOR: '0'}});
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      process.stdout.write(chunk);
    });
  }
  const status = await new Promise((resolve) => child.on('close', resolve));
  total.passed += count(output, 'pass');
  total.failed += count(output, 'fail') || (status ? 1 : 0);
  console.log(`${step} took ${Math.round((Date.now() - started) / 1000)} s\n`);
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
