import {spawnSync} from 'node:child_process';
import {readdirSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {SITE_WORKER} from '../src/app/files/site/worker-script';
import {SITE, WORKSPACE} from './paths';

const SOURCES = ['demo/src', 'demo/public', 'demo/worker', 'projects', 'angular.json', 'package-lock.json'];

/** Builds the app unless the last build is newer than all its sources. */
export function buildIfStale(): void {
  const built = lastChange(join(SITE, SITE_WORKER));
  if (SOURCES.every((source) => lastChange(join(WORKSPACE, source)) < built)) return;
  console.log('Building the soundboard…');
  // On Windows `npm` is a batch file, which only a shell can run.
  const {status} = spawnSync('npm run build', {cwd: WORKSPACE, shell: true, stdio: ['ignore', 'inherit', 'inherit']});
  if (status !== 0) throw new Error('The build failed: see its messages above.');
}

function lastChange(path: string): number {
  const stats = statSync(path, {throwIfNoEntry: false});
  const children = stats?.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...children.map((name) => lastChange(join(path, name))));
}
