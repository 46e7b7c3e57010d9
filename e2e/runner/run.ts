// Runs the tests of whole apps, one file after another.
// Usage: [--only quick|rest] [--alone] [--grep PATTERN] [part of a file's name…]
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
  options: {only: {type: 'string'}, alone: {type: 'boolean'}, grep: {type: 'string'}},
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

function run(file: string, pattern?: string) {
  console.log(file);
  return runFile(file, SILENCE_MS, pattern ? [`--test-name-pattern=${pattern}`] : []);
}

async function runEach<T>(items: Iterable<T>, runOne: (item: T) => Promise<Outcome[]>) {
  const outcomes: Outcome[] = [];
  for (const item of items) outcomes.push(...(await runOne(item)));
  return outcomes;
}

/** Node 20 picks a test by its own name, without those of its suites. So this picks it in each browser. */
function patternOf({title}: Outcome) {
  const name = title.split(' › ').at(-1)!;
  return `^${name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
}

/** Runs a file, which is how its tests become known, and then each of them in a process of its own. */
async function runEachTestAlone(file: string) {
  const together = await run(file, values.grep);
  const patterns = new Set(together.filter(({isMishap, isSkipped}) => !isMishap && !isSkipped).map(patternOf));
  const alone = (await runEach(patterns, (pattern) => run(file, pattern))).filter(({isSkipped}) => !isSkipped);
  return [...together, ...alone.map((outcome) => ({...outcome, title: `alone: ${outcome.title}`}))];
}

/** A mishap may have kept other tests from running, so after one the whole file runs again. */
function tryAgain(failed: Outcome[]) {
  return runEach(new Set(failed.map(({file}) => file)), (file) => {
    const own = failed.filter((outcome) => outcome.file === file);
    return run(file, own.some(({isMishap}) => isMishap) ? values.grep : own.map(patternOf).join('|'));
  });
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

if (possible.length) {
  const outcomes = await runEach(possible, values.alone ? runEachTestAlone : (file) => run(file, values.grep));
  await finishSuite('End to end', outcomes, (file) => file !== QUICK && !values.alone, tryAgain);
}
