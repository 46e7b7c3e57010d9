import {execFileSync} from 'node:child_process';
import {resolve} from 'node:path';

const done = new Set<string>();

/** Runs a command once in a run, and shows its output only if it fails. */
function once(command: string, args: string[], cwd = '.'): void {
  const line = [command, ...args].join(' ');
  if (done.has(line)) return;
  done.add(line);
  execFileSync(command, args, {cwd, encoding: 'utf8', stdio: 'pipe'});
}

export function buildDemo(): void {
  once('npm', ['run', 'build']);
}

/**
 * Makes a production build of an entry file under bench/apps, against the built library.
 * @returns The folder to serve.
 */
export function buildApp(entry: string): string {
  const output = resolve('dist/bench', entry);
  once('npm', ['run', 'build:library:if-stale']);
  once(resolve('node_modules/.bin/ng'), ['build', '--browser', `apps/${entry}.ts`, '--output-path', output], 'bench');
  return `${output}/browser`;
}
