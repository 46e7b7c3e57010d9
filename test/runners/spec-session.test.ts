import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {whatIsMissing} from '../browser/programs';
import {bundleSpecs, runSpecs} from '../browser/spec-session';

describe('a page of specs', () => {
  const skip = whatIsMissing(['chromium']);

  async function run(...names: string[]) {
    const files = names.map((name) => `test/runners/fixtures/${name}.ts`);
    const outcomes = await runSpecs(
      {engine: 'chromium', script: await bundleSpecs(files), silenceMs: 200_000, onFailure: () => {}},
      {files, titles: {}, timeoutMs: 120_000},
    );
    return outcomes.map(({file, error, isSkipped}) => [names[files.indexOf(file)], isSkipped ? 'skipped' : error]);
  }

  it('counts a test that is skipped with a reason', {skip}, async () => {
    assert.deepEqual(await run('skips-with-reason'), [
      ['skips-with-reason', 'skipped'],
      ['skips-with-reason', undefined],
    ]);
  });

  it('fails a test that is skipped with none', {skip}, async () => {
    assert.deepEqual(await run('skips'), [
      ['skips', undefined],
      ['skips', '1, from “a later file is left out” on.'],
    ]);
  });

  it('reports the files that an error kept from running', {skip}, async () => {
    assert.deepEqual(await run('tidies-badly', 'skips'), [
      ['tidies-badly', undefined],
      ['tidies-badly', 'In a hook'],
      ['skips', '2, from “a later file passes too” on.'],
    ]);
  });
});
