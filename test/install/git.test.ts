import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {after, before, describe, it} from 'node:test';
import {pathToFileURL} from 'node:url';
import {until} from '../../e2e/support/until';
import {newApp} from './new-app';
import {hearApp} from './visit';

const FRAMEWORK = ['common', 'compiler', 'compiler-cli', 'core', 'platform-browser', 'platform-server', 'router'];
const ANGULAR = [
  ...FRAMEWORK.map((name) => `@angular/${name}@22`),
  // These three must be of one release.
  ...['build', 'cli', 'ssr'].map((name) => `@angular/${name}@22.3.0`),
];

const ours = (warnings: readonly string[]) => warnings.filter((text) => /^wa[A-Z-]/.test(text));

describe('the last commit by its git URL, in Angular 22, zoneless, server-rendered and hydrated', () => {
  const app = newApp('hydrated');

  before(() => {
    // From here on, the app's commands find this Node first.
    app.install('node@24');
    assert.match(app.run('node', '--version'), /^v24\./);
    app.install(...ANGULAR, 'rxjs@7', 'tslib@2');
    const commit = app.run('git', '-C', process.cwd(), 'rev-parse', 'HEAD').trim();
    app.install(`git+${pathToFileURL(process.cwd())}#${commit}`);
  });
  after(app.remove);

  it('builds with strict templates and the types of every entry point, and renders its page in Node', () => {
    assert.doesNotMatch(app.run('ng', 'build'), /WARNING|ERROR/);
    const page = readFileSync(join(app.folder, 'dist/app/browser/index.html'), 'utf8');
    assert.match(page, /<app-root ng-version="22\.[^>]* ngh=/);
    assert.match(page, /0 ended/);
  });

  it('hydrates, plays and draws', () =>
    hearApp(app, async (page, warnings) => {
      assert.equal(await page.evaluate('typeof Zone'), 'undefined');
      assert.equal(await page.evaluate(`firstButton === document.querySelector('#tone')`), true);
      const level = () => page.$eval('wa-meter', (meter) => meter.getAttribute('aria-valuetext'));
      await until('the meter at its level', async () => (await level()) === '-6 dB');
      assert.deepEqual(ours(warnings), []);
    }));

  it('warns of a misspelt attribute in a development build, and of nothing else', () => {
    app.run('ng', 'build', '--configuration', 'development');
    return hearApp(app, async (_, warnings) =>
      assert.deepEqual(ours(warnings), [
        'wa-meter: No input "chanels". The attribute does nothing. Did you mean "channels"?',
      ]),
    );
  });
});
