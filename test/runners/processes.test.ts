import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {beforeEach, describe, it} from 'node:test';
import {runFile} from '../../e2e/runner/run-file';

describe('a file of end-to-end tests', () => {
  // These failures are wanted, and should not look like real ones.
  beforeEach((test) => void test.mock.method(console, 'log', () => {}));
  const run = (name: string, silenceMs = 200_000) => runFile(`test/runners/fixtures/${name}.ts`, silenceMs);

  it('gives each test by its full title, and a failed hook as a mishap', async () => {
    const outcomes = await run('mixed');
    assert.deepEqual(
      outcomes.map(({title, error, isMishap}) => [title, error?.match(/On purpose|In a hook/)?.[0], !!isMishap]),
      [
        ['outer › passes', undefined, false],
        ['outer › inner › fails', 'On purpose', false],
        ['untidy › passes too', undefined, false],
        ['untidy', 'In a hook', true],
      ],
    );
  });

  it('is ended and reported when it hangs', async () => {
    assert.match((await run('hangs', 1000))[0].error!, /^Nothing happened for 1 s/);
  });

  it('is reported when it ends badly with no failed test', async () => {
    assert.equal((await run('exits')).at(-1)!.error, 'It ended with the code 3.');
  });
});

describe('a runner that lacks a browser', () => {
  for (const [script, ...args] of [
    ['test/browser/run-specs.ts', '--browser', 'chromium'],
    ['e2e/runner/run.ts', 'board-play'],
  ]) {
    it(`says so in ${script}, and fails only under CI`, () => {
      for (const CI of ['', 'true']) {
        const env = {...process.env, CHROME_BIN: 'nowhere', CI};
        const {status, stdout} = spawnSync(process.execPath, ['--import', 'tsx', script, ...args], {env});
        assert.match(`${stdout}`, /^Not run: .*(CHROME_BIN names nowhere|It needs Linux)/);
        assert.equal(status, CI ? 1 : 0);
      }
    });
  }
});
