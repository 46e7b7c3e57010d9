// Runs the library's specs in real browsers.
// Usage: [--browser NAME]… [--only offline|real-time] [--grep TITLE] [part of a path…]
import {readdirSync} from 'node:fs';
import {sep} from 'node:path';
import {parseArgs} from 'node:util';
import {ENGINES, needsOf} from './engines';
import {finishSuite, type Outcome, printFailure, skipSuite} from './outcomes';
import {whatIsMissing} from './programs';
import {bundleSpecs, runSpecs} from './spec-session';

const KINDS = [
  // Its limit is only there to end a test that hangs: `npm test` runs these at a low priority.
  {name: 'offline', isRealTime: false, timeoutMs: 120_000},
  {name: 'real-time', isRealTime: true, timeoutMs: 30_000},
];
/** How much longer than a test's time limit a page may be silent. Some tests set a longer limit for themselves. */
const GRACE_MS = 90_000;

const isRealTimeSpec = (file: string) => file.endsWith('.browser.spec.ts');

function choose<T>(flag: string, names: string[] | undefined, all: readonly T[], nameOf: (item: T) => string): T[] {
  const known = all.map(nameOf);
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} takes one of ${known.join(', ')}, not “${unknown}”.`);
  return all.filter((item) => (names ?? known).includes(nameOf(item)));
}

/** What to run for a second try: the tests that failed, and the whole of a file with a mishap. */
function selectionOf(failed: Outcome[]) {
  const files = [...new Set(failed.map(({file}) => file))];
  const titles: Record<string, string[]> = {};
  for (const file of files) {
    const own = failed.filter((outcome) => outcome.file === file);
    if (!own.some(({isMishap}) => isMishap)) titles[file] = own.map(({title}) => title);
  }
  return {files, titles};
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {browser: {type: 'string', multiple: true}, only: {type: 'string', multiple: true}, grep: {type: 'string'}},
});
const engines = choose('browser', values.browser, ENGINES, String);
const kinds = choose('only', values.only, KINDS, ({name}) => name);
const withSlashes = (path: string) => path.replaceAll(sep, '/');
const specs = readdirSync('projects', {recursive: true, encoding: 'utf8'})
  .map((path) => `projects/${withSlashes(path)}`)
  .filter((path) => path.endsWith('.spec.ts') && !path.endsWith('.node.spec.ts'))
  .filter((path) => kinds.some(({isRealTime}) => isRealTime === isRealTimeSpec(path)))
  .filter((path) => !positionals.length || positionals.some((part) => path.includes(withSlashes(part))))
  .sort();
if (!specs.length) throw new Error(`No spec has ${positionals.join(' or ')} in its path.`);
let script: string | undefined;

for (const engine of engines) {
  const suite = `Specs in ${engine}`;
  const onFailure = (outcome: Outcome) => printFailure(engine, outcome);
  const onFile = (file: string) =>
    console.log(`${engine}: file ${specs.indexOf(file) + 1} of ${specs.length}, ${file}`);
  const run = async ({timeoutMs}: (typeof KINDS)[number], selection: ReturnType<typeof selectionOf>) =>
    runSpecs(
      {engine, script: (script ??= await bundleSpecs(specs)), silenceMs: timeoutMs + GRACE_MS, onFailure, onFile},
      {...selection, grep: values.grep, timeoutMs},
    );

  const results: Outcome[][] = [];
  for (const kind of kinds) {
    const files = specs.filter((file) => isRealTimeSpec(file) === kind.isRealTime);
    if (!files.length) continue;
    const missing = whatIsMissing(needsOf(engine, kind.isRealTime));
    if (missing) skipSuite(`the ${kind.name} specs in ${engine}`, missing);
    else results.push(await run(kind, {files, titles: {}}));
  }
  if (values.grep && results.length && !results.flat().length)
    throw new Error(`No spec has “${values.grep}” in its title.`);
  // WebKitGTK now and then drops blocks even from an offline render.
  const mayRetry = (file: string) => isRealTimeSpec(file) || engine === 'webkit';
  const [offline, realTime] = KINDS;
  const tryAgain = (failed: Outcome[]) =>
    run(failed.every(({file}) => isRealTimeSpec(file)) ? realTime : offline, selectionOf(failed));
  if (results.length) await finishSuite(suite, results.flat(), mayRetry, tryAgain);
}
