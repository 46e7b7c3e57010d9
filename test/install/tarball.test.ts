import assert from 'node:assert/strict';
import {cpSync, existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join, resolve, sep} from 'node:path';
import {after, before, describe, it} from 'node:test';
import {setTimeout as sleep} from 'node:timers/promises';
import {stripVTControlCharacters} from 'node:util';
import {publint} from 'publint';
import {formatMessage} from 'publint/utils';
import {until} from '../../e2e/support/until';
import {ENTRY_POINTS} from '../entry-points';
import {newApp} from './new-app';
import {hearApp} from './visit';

const ANGULAR = ['build', 'cli', 'common', 'compiler', 'compiler-cli', 'core', 'platform-browser'];
const PACKAGES = [...ANGULAR.map((name) => `@angular/${name}`), 'rxjs', 'tslib', 'typescript', 'zone.js'];
const TEST_RUNNERS = ['jest', 'jest-environment-jsdom', 'jest-preset-angular', 'jsdom'];
/** The workspace has no Vitest of its own to take the version from. */
const VITEST = 'vitest@4.1.12';
const ATTW = resolve('node_modules/@arethetypeswrong/cli/dist/index.js');
const BELONGS =
  /^(package\.json|README\.md|LICENSE|docs\/[\w-]+\.(md|png)|dist\/schematics\/[\w-]+\.(cjs|json)|dist\/worklets\.js|dist\/polyfill\/index\.(js|d\.ts)|dist\/audio\/(fesm2022|types)\/ngx-audio-graph[\w-]*\.(mjs|mjs\.map|d\.ts))$/;

describe('the tarball, in Angular 21 with zone.js and NgModules', () => {
  const app = newApp('modules');
  const installed = join(app.folder, 'node_modules/ngx-audio-graph');
  const {name, version, devDependencies} = JSON.parse(readFileSync('package.json', 'utf8'));
  const tarball = `./${name}-${version}.tgz`;
  const inNode = (script: string) => app.run('node', '--input-type=module', '--eval', script).trim();

  before(() => {
    app.run('npm', 'pack', process.cwd());
    // With the workspace's lock file, a new release of some other package cannot fail this test.
    const dependencies = Object.fromEntries(
      [...PACKAGES, ...TEST_RUNNERS, '@ng-web-apis/audio'].map((name) => [name, devDependencies[name]]),
    );
    writeFileSync(join(app.folder, 'package.json'), JSON.stringify({name: 'app', private: true, dependencies}));
    cpSync('package-lock.json', join(app.folder, 'package-lock.json'));
    app.install(tarball, VITEST);
  });
  after(app.remove);

  it('holds only the library, and brings no other package', () => {
    const files = readdirSync(installed, {recursive: true, encoding: 'utf8'})
      .map((path) => path.replaceAll(sep, '/'))
      .filter((path) => /\.|LICENSE/.test(path));
    assert.deepEqual(
      files.filter((path) => !BELONGS.test(path)),
      [],
    );
    assert.ok(files.includes('LICENSE'));
    assert.equal(JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')).dependencies, undefined);
  });

  it('carries what its README links to', () => {
    const links = readFileSync(join(installed, 'README.md'), 'utf8').match(/(?<=\]\()(?![a-z]+:)[^)#]+/g)!;
    assert.ok(links.includes('docs/testing.md'));
    assert.deepEqual(
      links.filter((link) => !existsSync(join(installed, link))),
      [],
    );
  });

  it('is clean by publint', async () => {
    const {messages, pkg} = await publint({pkgDir: installed, pack: false, level: 'suggestion'});
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('has types that Node and bundlers find, by Are the Types Wrong', () => {
    // The package is ES modules only, as Angular is.
    const printed = app.run('node', ATTW, tarball, '--profile', 'esm-only', '--no-definitely-typed', '--no-color');
    assert.match(printed, /ngx-audio-graph\/player/);
  });

  for (const name of [...ENTRY_POINTS.keys()].filter((name) => !name.endsWith('/polyfill'))) {
    for (const polyfill of [false, true]) {
      it(`imports ${name} in bare Node ${polyfill ? 'with' : 'without'} the polyfill`, () => {
        // Outside a build, any Angular library needs the compiler.
        const printed = inNode(`
          ${polyfill ? "import 'ngx-audio-graph/polyfill';" : ''}
          import '@angular/compiler';
          import * as entry from '${name}';
          console.log(Object.keys(entry).length > 0, typeof AudioContext);`);
        assert.equal(printed, `true ${polyfill ? 'function' : 'undefined'}`);
      });
    }
  }

  it('imports the polyfill before Angular', () => {
    const printed = inNode(
      `import 'ngx-audio-graph/polyfill'; console.log(new GainNode(new AudioContext()).gain.value)`,
    );
    assert.equal(printed, '1');
  });

  it('builds with strict templates and the types of every entry point, and plays', async () => {
    assert.doesNotMatch(app.run('ng', 'build'), /WARNING/);
    await hearApp(app, async (page) => {
      assert.equal(await page.evaluate('typeof Zone'), 'function');
      // The inspector goes on drawing, and the app must not be checked for that.
      await until('half a second without change detection', async () => {
        const checks = await page.evaluate('checks');
        await sleep(500);
        return checks === (await page.evaluate('checks'));
      });
    });
  });

  // Last, because it changes the app. Its two projects share their sources, and differ in their test runner.
  describe('after ng add', () => {
    const ngAdd = () => app.run('ng', 'add', 'ngx-audio-graph', '--skip-confirmation', '--defaults', '--tests');

    before(() => {
      cpSync('test/install/ng-add', app.folder, {recursive: true});
      assert.match(ngAdd(), /app: renderAudio is set up for tests in Vitest[^]*with-jest: .* in Jest/);
    });

    it('has nothing left to do', () => assert.doesNotMatch(ngAdd(), /CREATE|UPDATE/));

    it('hears a public file, worklets and a rewritten component in Vitest', () =>
      assert.match(stripVTControlCharacters(app.run('ng', 'test', 'app', '--no-watch')), /Tests +3 passed/));

    it('hears them in Jest', () =>
      assert.match(stripVTControlCharacters(app.run('jest', '--no-cache')), /Tests: +3 passed/));
  });
});
