import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {it} from 'node:test';
import {apiReport, REPORT} from './report';

it('has the public API that its report lists', () => {
  const {status, stdout} = spawnSync('diff', ['-u', '--strip-trailing-cr', REPORT, '-'], {
    input: apiReport(),
    encoding: 'utf8',
  });
  assert.ok(status === 0, `The public API has changed. If that is meant, run \`npm run api\` and commit.\n${stdout}`);
});
