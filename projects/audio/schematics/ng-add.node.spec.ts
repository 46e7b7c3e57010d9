// The install test runs the built schematic through the CLI, and then the tests that it has set up.
import {callRule, HostTree} from '@angular-devkit/schematics';
import fc from 'fast-check';
import * as library from 'ngx-audio-graph';
import {readFileSync} from 'node:fs';
import {lastValueFrom} from 'rxjs';
import {NEW_NAMES} from './migrate/names';
import {rewriteScript} from './migrate/rewrite-script';
import {ngAdd} from './ng-add';

const OLD = "'@ng-web-apis/audio'";
const NEW = "'ngx-audio-graph'";
const PUBLIC = {glob: '**/*', input: 'public'};

function workspace(test, project = {}) {
  const build = {builder: '@angular/build:application', options: {assets: [PUBLIC, 'src/assets']}};
  const app = {root: '', sourceRoot: 'src', projectType: 'application', architect: {build, test}, ...project};
  return {'angular.json': JSON.stringify({version: 1, projects: {app}}), 'package.json': '{}'};
}

async function runOnce(files, options) {
  const tree = new HostTree();
  for (const [path, text] of Object.entries(files)) tree.create(path, text);
  const [warnings, notes] = [[], []];
  const context = {
    logger: {warn: (text) => warnings.push(text), info: (text) => void notes.push(text)},
    addTask: () => {},
  };
  const result = await lastValueFrom(callRule(ngAdd({tests: true, migrate: true, ...options}), tree, context));
  const after = {};
  result.visit((path) => (after[path.slice(1)] = result.read(path).toString()));
  return {after, warnings, notes};
}

/** It also checks that a second run changes nothing. */
async function run(files, options) {
  const first = await runOnce(files, options);
  expect((await runOnce(first.after, options)).after).toEqual(first.after);
  const testOptions = JSON.parse(first.after['angular.json']).projects.app.architect?.test?.options;
  return {...first, testOptions, added: Object.keys(JSON.parse(first.after['package.json']).devDependencies ?? {})};
}

describe('ng add, setting up tests', () => {
  const unitTest = (options) => workspace({builder: '@angular/build:unit-test', options});

  it('gives Vitest the engine and the assets, before any other setup', async () => {
    const {after, testOptions, added, warnings} = await run(unitTest({setupFiles: ['src/own.ts']}));
    expect(testOptions.setupFiles).toEqual(['audio-test-setup.mjs', 'src/own.ts']);
    expect(after['audio-test-setup.mjs']).toContain("[{input: 'public'}, {input: 'src/assets', output: 'assets'}]");
    expect([added, warnings]).toEqual([['node-web-audio-api'], []]);
  });

  it('changes nothing for tests in a browser, or when it is declined', async () => {
    for (const [files, options] of [
      [unitTest({runner: 'karma'})],
      [unitTest({browsers: ['chromium']})],
      [
        {...unitTest({}), 'a.ts': `import {WaGain} from ${OLD};`},
        {tests: false, migrate: false},
      ],
    ]) {
      expect(await runOnce(files, options)).toEqual({after: files, warnings: [], notes: expect.any(Array)});
    }
  });

  it('installs nothing unasked, and names the flag but no other library', async () => {
    const files = unitTest({});
    expect(await runOnce(files, {tests: undefined, migrate: undefined})).toEqual({
      after: files,
      warnings: [],
      notes: [expect.stringMatching(/--tests.*node-web-audio-api/)],
    });
  });

  it('needs no answer where the engine is there already', async () => {
    const files = {...unitTest({}), 'package.json': '{"devDependencies": {"node-web-audio-api": "1"}}'};
    expect((await run(files, {tests: undefined})).testOptions.setupFiles).toEqual(['audio-test-setup.mjs']);
  });

  it("gives the Karma builder the app's assets", async () => {
    const {testOptions, added} = await run(workspace({builder: '@angular/build:karma', options: {assets: [PUBLIC]}}));
    expect([testOptions.assets, added]).toEqual([[PUBLIC, 'src/assets'], []]);
  });

  const OURS = "testEnvironment: '<rootDir>/audio-test-environment.mjs'";
  for (const [name, before, expected] of [
    ['jest.config.js', 'module.exports = {};', `module.exports = {${OURS}};`],
    ['jest.config.mjs', "export default {testEnvironment: 'jsdom'};", `export default {${OURS}};`],
    [
      'jest.config.ts',
      'const config = {\n  ...preset(), // ours\n} satisfies Config;\nexport default config;',
      `const config = {\n  ...preset(),\n  ${OURS}, // ours\n} satisfies Config;\nexport default config;`,
    ],
    ['package.json', '{"jest": {}}', expect.stringMatching(/"jest": {\s*"testEnvironment": "<rootDir>\/audio-test/)],
  ]) {
    it(`gives Jest an environment in ${name}`, async () => {
      const {after, added, warnings} = await run({...workspace(), [name]: before});
      expect([after[name], added, warnings]).toEqual([expected, ['node-web-audio-api'], []]);
      expect(after['audio-test-environment.mjs']).toContain('installWebAudio(engine, {global: this.global');
    });
  }

  it('serves the files of all the projects that share a Jest configuration', async () => {
    const projects = {app: {root: 'app'}, admin: {root: 'admin'}, apart: {root: 'apart'}};
    const {after} = await run({
      'angular.json': JSON.stringify({version: 1, projects}),
      'package.json': '{"jest": {}}',
      'apart/jest.config.json': '{}',
    });
    expect(after['audio-test-environment.mjs']).toContain("assets: [{input: 'app/public'}, {input: 'admin/public'}]}");
    expect(after['apart/audio-test-environment.mjs']).toContain("assets: [{input: 'apart/public'}]}");
  });

  for (const [what, files, note] of [
    ['no runner', workspace(), 'Nothing was set up'],
    ['computed options', {...workspace(), 'jest.config.js': 'module.exports = make();'}, 'Set testEnvironment'],
    [
      'an own environment',
      {...workspace(), 'jest.config.json': '{"testEnvironment": "./own"}'},
      'call installWebAudio',
    ],
    ['a file in the way', {...unitTest({}), 'audio-test-setup.mjs': '// mine'}, 'is there already'],
    ['a providers file', unitTest({providersFile: 'src/providers.ts'}), 'runs before'],
  ]) {
    it(`says what it cannot do about ${what}`, async () => {
      const {after, warnings} = await run(files);
      expect(warnings).toEqual([expect.stringContaining(note)]);
      for (const name of Object.keys(files).filter((name) => /jest|audio/.test(name)))
        expect(after[name]).toBe(files[name]);
    });
  }

  it('refuses a project that is not there', () =>
    expect(runOnce(workspace(), {project: 'other'})).rejects.toThrow('no project "other"'));
});

describe('ng add, moving from @ng-web-apis/audio', () => {
  for (const [what, before, expected, note] of [
    [
      'the names of version 5, but not members or text',
      `import {WaGain, type AudioParamInput} from ${OLD}; f([WaGain], a.WaGain, {WaGain: 'WaGain'});`,
      `import {WebAudioGain, type AudioParamInput} from ${NEW}; f([WebAudioGain], a.WaGain, {WaGain: 'WaGain'});`,
    ],
    [
      'older names, and the polyfill',
      `import "@ng-web-apis/audio/polyfill"; import {AUDIO_CONTEXT, WebAudioModule} from ${OLD};`,
      `import "ngx-audio-graph/polyfill"; import {AUDIO_CONTEXT, WebAudioModule} from ${NEW};`,
    ],
    [
      'with `as` where a new name would change more',
      `import {WaGain, WaDelay, WaPanner as P} from ${OLD}; class WebAudioGain {} f({WaDelay}); export {WaOutput} from ${OLD};`,
      `import {WebAudioGain as WaGain, WebAudioDelay as WaDelay, WebAudioPanner as P} from ${NEW}; class WebAudioGain {} f({WaDelay}); export {WebAudioOutput as WaOutput} from ${NEW};`,
    ],
    [
      'the list of all directives, however it is used',
      `import {WaWebAudio} from ${OLD}; f([WaWebAudio], [A, ...WaWebAudio], {imports: WaWebAudio});`,
      `import {WebAudioModule} from ${NEW}; f([WebAudioModule], [A, WebAudioModule], {imports: [WebAudioModule]});`,
    ],
    [
      'asAudioNode',
      `import {asAudioNode, WaGain} from ${OLD}; f([asAudioNode(WaGain)], () => asAudioNode(Own));`,
      `import {AUDIO_NODE, WebAudioGain} from ${NEW}; f([{provide: AUDIO_NODE, useExisting: WebAudioGain}], () => ({provide: AUDIO_NODE, useExisting: Own}));`,
    ],
    [
      'all but a name with no counterpart',
      `import type {WaNode, WaGain} from ${OLD};`,
      `import type {WebAudioGain} from ${NEW};\nimport type {WaNode} from ${OLD};`,
      'src/a.ts: WaNode has no counterpart',
    ],
    ['no namespace', `import * as audio from ${OLD};`, `import * as audio from ${OLD};`, 'by hand'],
    [
      'the old outputs in a template, but not in code',
      '`<i waAnalyserNode (timeByte$)="draw($event)"></i>`; analyser.timeFloat$.subscribe();',
      '`<i waAnalyserNode (timeByte)="draw($event)"></i>`; analyser.timeFloat$.subscribe();',
      'outputToObservable(analyser.timeFloat)',
    ],
  ]) {
    it(`rewrites ${what}`, async () => {
      const files = {...workspace(), 'src/a.ts': before, 'node_modules/b/b.ts': before};
      const {after, warnings} = await run(files, {tests: false});
      expect(after).toEqual({...files, 'src/a.ts': expected});
      expect(warnings).toEqual(note ? [expect.stringContaining(note)] : []);
    });
  }

  it('knows each export of the installed version, and offers only names that the library has', () => {
    const folder = 'node_modules/@ng-web-apis/audio';
    const paths = readFileSync(`${folder}/index.d.ts`, 'utf8').match(/(?<=')\.\/[^']+/g);
    const exported = paths.flatMap((path) =>
      readFileSync(`${folder}/${path}.d.ts`, 'utf8').match(
        /(?<=^export (declare )?(abstract )?(class|const|function|type|interface) )\w+/gm,
      ),
    );
    expect(exported.filter((name) => !NEW_NAMES.has(name)).sort()).toEqual([
      'WaNode',
      'WaScheduledSource',
      'WaSource',
      'asAudioNode',
    ]);
    expect([...NEW_NAMES.values()].filter((name) => !(name in library) && !name.startsWith('AudioParam'))).toEqual([]);
  });

  it('leaves each use bound to the counterpart of what it named, for any list of imports', () => {
    const keepsMeaning = (names) => {
      const {text} = rewriteScript('a.ts', `import {${names.join(', ')}} from ${OLD}; use(${names.join(', ')});`);
      const [, specifiers, uses] = /^import {(.*)} from 'ngx-audio-graph'; use\((.*)\);$/.exec(text);
      const bound = new Map(specifiers.split(', ').map((one) => [one.split(' ').at(-1), one.split(' ')[0]]));
      expect(bound.size).toBe(names.length);
      expect(uses.split(', ').map((use) => bound.get(use))).toEqual(names.map((name) => NEW_NAMES.get(name)));
    };
    const lists = fc.shuffledSubarray(
      [...NEW_NAMES.keys()].filter((name) => name !== 'WaWebAudio'),
      {minLength: 1},
    );
    fc.assert(fc.property(lists, keepsMeaning), {seed: 1, numRuns: 50});
  });
});
