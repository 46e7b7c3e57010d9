import {getDependency} from '@schematics/angular/utility/dependency';
import {posix} from 'node:path';
import {assetFoldersSource} from './assets';
import {findJestConfig} from './jest-config';
import {createOnce, type Runner, type Setting, SETUP_IMPORTS} from './runner';

const FILE = 'audio-test-environment.mjs';
const JSDOM = 'jest-environment-jsdom';
const PRESET_JSDOM = 'jest-preset-angular/environments/jest-jsdom-env';

/** The module to extend. There is none for an environment of the app's own. */
function baseOf({tree}: Setting, environment: string | undefined): string | undefined {
  if (environment === 'jsdom' || environment === JSDOM) return JSDOM;
  if (environment) return environment.startsWith(PRESET_JSDOM) ? `${PRESET_JSDOM}.js` : undefined;
  return getDependency(tree, JSDOM) ? JSDOM : `${PRESET_JSDOM}.js`;
}

/** A setup file would run in Jest's sandbox, whose arrays the engine does not take. An environment runs outside it. */
export const JEST: Runner = {
  name: 'Jest',
  needsEngine: true,
  setUp(setting) {
    const {tree, project, projects, leave} = setting;
    const config = findJestConfig(tree, project);
    if (config?.environment?.endsWith(FILE)) return;
    const sharing = config ? projects.filter((other) => findJestConfig(tree, other)?.path === config.path) : [];
    const assets = assetFoldersSource(tree, [project, ...sharing]);
    const base = baseOf(setting, config?.environment);
    if (!base) {
      return leave(
        `Jest has the environment "${config?.environment}". In the setup() of that, or of one that extends it, call ` +
          `installWebAudio(engine, {global: this.global, assets: ${assets}}).`,
      );
    }

    const path = posix.join(config ? posix.dirname(config.path) : project.root, FILE);
    createOnce(
      setting,
      path,
      `// Gives the unit tests Web Audio and the app's files, for renderAudio.
import jsdom from '${base}';
${SETUP_IMPORTS}

export default class AudioEnvironment extends (jsdom.default ?? jsdom) {
  async setup() {
    await super.setup();
    installWebAudio(engine, {global: this.global, assets: ${assets}});
  }
}
`,
    );
    const hasOtherRoot = config && /\brootDir['"]?\s*:/.test(tree.readText(config.path));
    if (config?.setEnvironment && !hasOtherRoot) config.setEnvironment(`<rootDir>/${FILE}`);
    else if (!config || !tree.readText(config.path).includes(FILE)) {
      leave(`Set testEnvironment to ${path} in ${config?.path ?? "Jest's configuration"}.`);
    }
  },
};
