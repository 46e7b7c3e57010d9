import {spawnSync} from 'node:child_process';
import {readdirSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {SITE_WORKER} from '../src/app/files/site/worker-script';
import {SITE, WORKSPACE} from './paths';

const LIBRARY_SOURCES = ['projects', 'polyfill', 'tsconfig.json', 'package-lock.json'];
const APP_SOURCES = [...LIBRARY_SOURCES, 'demo/src', 'demo/public', 'demo/worker', 'angular.json'];
/** A file of each part of the library's build. */
const LIBRARY_OUTPUTS = [
  'dist/audio/package.json',
  'dist/polyfill/index.d.ts',
  'dist/schematics/ng-add.cjs',
  'dist/worklets.js',
];
const TEST_FILE = /\.(spec|fixture)\.ts$/;

/** Builds the app unless the last build is newer than all its sources. */
export function buildIfStale(): void {
  if (isStale(join(SITE, SITE_WORKER), APP_SOURCES)) build('the soundboard', 'build');
}

/** The same for the library, which the app is built against. */
export function buildLibraryIfStale(): void {
  if (LIBRARY_OUTPUTS.some((output) => isStale(join(WORKSPACE, output), LIBRARY_SOURCES))) {
    build('the library', 'build:library');
  }
}

function build(what: string, script: string): void {
  console.log(`Building ${what}…`);
  // On Windows `npm` is a batch file, which only a shell can run.
  const {status} = spawnSync(`npm run ${script}`, {
    cwd: WORKSPACE,
    shell: true,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  if (status !== 0) throw new Error('The build failed: see its messages above.');
}

function isStale(output: string, sources: string[]): boolean {
  const built = lastChange(output);
  return sources.some((source) => lastChange(join(WORKSPACE, source)) >= built);
}

function lastChange(path: string): number {
  const stats = statSync(path, {throwIfNoEntry: false});
  const children = stats?.isDirectory() ? readdirSync(path).filter((name) => !TEST_FILE.test(name)) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...children.map((name) => lastChange(join(path, name))));
}
