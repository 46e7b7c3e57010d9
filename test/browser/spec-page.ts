// The page's side of `run-specs.ts`. It asks the server what to run and tells it what happens, alike in every engine.
import type {Outcome} from './outcomes';
import './setup';

export interface Order {
  files: string[];
  /** By file, the only tests to run. A file with no entry runs whole. */
  titles: Record<string, string[]>;
  grep?: string;
  timeoutMs: number;
}

export type Report =
  | {kind: 'start'; file: string; title: string}
  | {kind: 'outcome'; outcome: Outcome}
  | {kind: 'log'; text: string}
  | {kind: 'end'};

/** Browsers count a request that CORS blocks, and what a worklet throws, as errors of the page. */
const EXPECTED = /Cross-Origin Request|on purpose/;

/** How `itUnless` ends the title of a spec that it skips. */
const SKIP_REASON = /\(skipped: .+\)$/;

// Some specs replace `fetch` for a while.
const request = fetch.bind(globalThis);
let sent: Promise<unknown> = Promise.resolve();
function report(what: Report) {
  return (sent = sent.then(() => request('/report', {method: 'POST', body: JSON.stringify(what)})));
}

/** Safari and Firefox leave the message out of a stack, and the bundle's line numbers would say little. */
const explain = (error) => `${error?.message || error} ${error?.cause?.message ?? ''}`.trim();

function keepOnly(suite, isWanted) {
  suite.tests = suite.tests.filter(isWanted);
  suite.suites.forEach((inner) => keepOnly(inner, isWanted));
}

export async function runOrder(specs: Record<string, () => Promise<unknown>>) {
  const {files, titles, grep = '', timeoutMs}: Order = await (await request('/order')).json();
  let file = files[0];
  const mishap = (title, error) =>
    report({kind: 'outcome', outcome: {file, title, error: explain(error), isMishap: true}});
  const uncaught = (error) => EXPECTED.test(explain(error)) || mishap('an uncaught error', error);
  addEventListener('error', (event) => uncaught(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => uncaught(event.reason));
  console.log = (...words) => void report({kind: 'log', text: words.join(' ')});

  mocha.timeout(timeoutMs);
  for (file of files) {
    // This is how Mocha learns which file the next suites are in.
    mocha.suite.emit('pre-require', globalThis, file, mocha);
    await specs[file]().catch((error) => mishap('loading it', error));
  }
  keepOnly(
    mocha.suite,
    (test) => test.fullTitle().includes(grep) && (titles[test.file]?.includes(test.fullTitle()) ?? true),
  );
  // A test that blocks the page must first have been named.
  beforeEach(function () {
    return report({kind: 'start', file, title: this.currentTest.fullTitle()});
  });
  // Mocha leaves tests out with no word: for a plain `skip` and for `only`, and all the rest after some errors outside a test.
  const unrun = new Set();
  mocha.suite.eachTest((test) => unrun.add(test));
  function finish() {
    for (file of files) {
      const left = [...unrun].filter((test) => test.file === file);
      if (left.length) mishap('tests that did not run', `${left.length}, from “${left[0].fullTitle()}” on.`);
    }
    report({kind: 'end'});
  }
  mocha
    .run(finish)
    .on('test end', (test) => test.isPending() || unrun.delete(test))
    .on('pending', (test) => {
      if (!SKIP_REASON.test(test.title)) return;
      unrun.delete(test);
      report({kind: 'outcome', outcome: {file, title: test.fullTitle(), isSkipped: true}});
    })
    .on('suite', (suite) => (file = suite.file ?? file))
    .on('test', (test) => (file = test.file))
    .on('pass', (test) => report({kind: 'outcome', outcome: {file, title: test.fullTitle()}}))
    .on('fail', (test, error) =>
      test.type === 'hook'
        ? mishap(test.fullTitle(), error)
        : report({kind: 'outcome', outcome: {file, title: test.fullTitle(), error: explain(error)}}),
    );
}
