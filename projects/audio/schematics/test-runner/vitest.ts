import {posix} from 'node:path';
import {assetFoldersSource} from './assets';
import {createOnce, type Runner, SETUP_IMPORTS} from './runner';

/** Vitest in Node, as `@angular/build:unit-test` runs it. */
export const VITEST: Runner = {
  name: 'Vitest',
  needsEngine: true,
  setUp(setting) {
    const {tree, project, leave} = setting;
    // As JavaScript, it needs a place in no tsconfig, and stays out of the app's build.
    const path = posix.join(project.root, 'audio-test-setup.mjs');
    createOnce(
      setting,
      path,
      `// Gives the unit tests Web Audio and the app's files, for renderAudio.
${SETUP_IMPORTS}

installWebAudio(engine, {assets: ${assetFoldersSource(tree, [project])}});
`,
    );

    const options = (project.targets.get('test')!.options ??= {});
    const setupFiles = (options['setupFiles'] ?? []) as string[];
    // First, because another may import the library.
    if (!setupFiles.some((file) => posix.normalize(file) === path)) options['setupFiles'] = [path, ...setupFiles];
    if (options['providersFile']) {
      leave(
        `${options['providersFile']} runs before any setup file, so it must import nothing that uses ngx-audio-graph.`,
      );
    }
  },
};
