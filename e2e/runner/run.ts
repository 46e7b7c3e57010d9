// Runs the tests of whole apps, one file after another.
// Usage: [--only quick|rest] [--grep PATTERN] [part of a file's name…]
import {readdirSync} from 'node:fs';
import {basename} from 'node:path';
import {parseArgs} from 'node:util';
import {finishSuite, type Outcome, skipSuite} from '../../test/browser/outcomes';
import {whatIsMissing} from '../../test/browser/programs';
import {programsUsedBy} from './needs';
import {runFile} from './run-file';

/** Longer than any one test waits for something. */
const SILENCE_MS = 200_000;
const QUICK = 'e2e/quick.e2e.ts';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {only: {type: 'string'}, grep: {type: 'string'}},
});
const {only} = values;
if (only !== undefined && only !== 'quick' && only !== 'rest') {
  throw new Error(`--only takes quick or rest, not “${only}”.`);
}

const files = readdirSync('e2e')
  .filter((name) => name.endsWith('.e2e.ts'))
  .filter((name) => !positionals.length || positionals.some((part) => name.includes(basename(part))))
  .map((name) => `e2e/${name}`)
  .filter((file) => !only || (file === QUICK) === (only === 'quick'))
  .sort();
if (!files.length) {
  throw new Error(`No file in e2e${only ? ` under --only ${only}` : ''} has ${positionals.join(' or ')} in its name.`);
}

async function runFiles(some: Iterable<string>) {
  const outcomes: Outcome[] = [];
  for (const file of some) {
    console.log(file);
    outcomes.push(...(await runFile(file, SILENCE_MS, values.grep ? [`--test-name-pattern=${values.grep}`] : [])));
  }
  return outcomes;
}

const possible: string[] = [];
for (const file of files) {
  // A file that cannot be read here fails when it runs, and says why.
  const missing = whatIsMissing(await programsUsedBy(file).catch(() => []));
  if (missing) skipSuite(file, missing);
  else possible.push(file);
}
const noFirefox = whatIsMissing(['firefox']);
if (noFirefox && only !== 'quick') skipSuite('the end-to-end tests in firefox', noFirefox);

// The tests of a file build on one another, so a second try runs all of it.
const tryAgain = (failed: Outcome[]) => runFiles(new Set(failed.map(({file}) => file)));
if (possible.length) await finishSuite('End to end', await runFiles(possible), (file) => file !== QUICK, tryAgain);
