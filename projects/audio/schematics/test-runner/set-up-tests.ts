import {chain, type Rule, SchematicsException, type Tree} from '@angular-devkit/schematics';
import {
  addDependency,
  DependencyType,
  type ProjectDefinition,
  readWorkspace,
  writeWorkspace,
} from '@schematics/angular/utility';
import {getDependency} from '@schematics/angular/utility/dependency';
import {BROWSER, KARMA} from './in-browser';
import {JEST} from './jest';
import {findJestConfig} from './jest-config';
import type {Runner} from './runner';
import {VITEST} from './vitest';

const ENGINE = 'node-web-audio-api';
/** Its version 2 needs Node 22. */
const ENGINE_VERSIONS = '^1.0.9';
const GUIDE = 'node_modules/ngx-audio-graph/docs/testing.md';

function runnerOf(tree: Tree, project: ProjectDefinition): Runner | undefined {
  const {builder = '', options = {}} = project.targets.get('test') ?? {};
  if (builder === '@angular/build:unit-test') {
    const isInBrowser = options['runner'] === 'karma' || (options['browsers'] as string[] | undefined)?.length;
    return isInBrowser ? BROWSER : VITEST;
  }
  // An app that has moved to Jest often keeps its old target.
  if (builder.includes('jest') || findJestConfig(tree, project)) return JEST;
  return builder.endsWith(':karma') ? KARMA : undefined;
}

/**
 * Sets up `renderAudio` for one project, or for each.
 * @param mayInstall Whether the user has agreed to the engine, which is native code.
 */
export function setUpTests(projectName: string | undefined, mayInstall: boolean): Rule {
  return async (tree, {logger}) => {
    const workspace = await readWorkspace(tree);
    const projects = [...workspace.projects.values()];
    const chosen = [...workspace.projects].filter(([name]) => name === (projectName ?? name));
    if (projectName && !chosen.length) throw new SchematicsException(`angular.json has no project "${projectName}".`);

    let needsEngine = false;
    for (const [name, project] of chosen) {
      const notes: string[] = [];
      const runner = runnerOf(tree, project);
      if (runner?.needsEngine && !mayInstall && !getDependency(tree, ENGINE)) {
        logger.info(`${name}: For tests that hear, run "ng add ngx-audio-graph --tests". It installs ${ENGINE}.`);
        continue;
      }
      if (runner) runner.setUp({tree, project, projects, leave: (note) => notes.push(note)});
      else notes.push(`Found no Jest, and no test target that runs Angular's Vitest or Karma. Nothing was set up.`);
      needsEngine ||= !!runner?.needsEngine;

      for (const note of notes) logger.warn(`${name}: ${note} See ${GUIDE}.`);
      if (!notes.length) logger.info(`${name}: renderAudio is set up for tests in ${runner!.name}.`);
    }
    await writeWorkspace(tree, workspace);

    if (!needsEngine || getDependency(tree, ENGINE)) return chain([]);
    if (process.platform === 'linux') logger.info(`On Linux, ${ENGINE} needs ALSA's library (libasound2).`);
    return addDependency(ENGINE, ENGINE_VERSIONS, {type: DependencyType.Dev});
  };
}
