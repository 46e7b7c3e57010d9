import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {it} from 'node:test';
import {apiReport, REPORT} from './report';

it('has the public API that its report lists', () => {
  const report = apiReport();
  const isSame = report === readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n');
  // Only for the message: Windows has no `diff`.
  const {stdout} = spawnSync('diff', ['-u', '--strip-trailing-cr', REPORT, '-'], {input: report, encoding: 'utf8'});
  assert.ok(isSame, `The public API has changed. If that is meant, run \`npm run api\` and commit.\n${stdout ?? ''}`);
});
