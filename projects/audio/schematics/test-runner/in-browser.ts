import {assetsOf} from './assets';
import type {Runner} from './runner';

/** `@angular/build:unit-test` in a browser, with either runner. It serves the assets of the app's build. */
export const BROWSER: Runner = {name: 'a browser', needsEngine: false, setUp: () => undefined};

/** The Karma builders serve only the assets that their own target lists. */
export const KARMA: Runner = {
  name: 'Karma',
  needsEngine: false,
  setUp({project}) {
    const served = assetsOf(project, 'test');
    const known = served.map((asset) => JSON.stringify(asset));
    const lacking = assetsOf(project).filter((asset) => !known.includes(JSON.stringify(asset)));
    if (!lacking.length) return;
    // As plain values: these belong to the workspace's record of changes.
    (project.targets.get('test')!.options ??= {})['assets'] = JSON.parse(JSON.stringify([...served, ...lacking]));
  },
};
