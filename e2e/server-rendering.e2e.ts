import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {describe, it} from 'node:test';
import {bundle} from '../test/browser/bundle';

describe('every directive on the server', () => {
  for (const polyfill of [[], ['polyfill/index.ts']]) {
    it(`renders, fetches nothing and lets Node exit, ${polyfill.length ? 'with' : 'without'} the polyfill`, async () => {
      const input = await bundle([...polyfill, 'e2e/library/every-directive.ts'], ['@angular/*']);
      const printed = execFileSync(process.execPath, ['--input-type=module'], {
        input,
        encoding: 'utf8',
        timeout: 60_000,
      });
      const {paragraphs, errors, requests} = JSON.parse(printed.trim().split('\n').at(-1));
      assert.deepEqual([errors, requests], [[], []]);
      assert.deepEqual([...paragraphs.slice(0, 2), paragraphs.at(-1)], ['idle', '0', 'suspended false']);
    });
  }
});
