import {spawnSync} from 'node:child_process';
import {cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {delimiter, join} from 'node:path';
import {sine, wavFile} from '../../demo/src/app/files/import/audio-files.fixture';
import {ENTRY_POINTS} from '../entry-points';

const npm = process.env['npm_execpath'];
if (!npm) throw new Error('Run this as `npm run test:install`.');

/** On Windows these commands are batch files, which only a shell can start. So the app's Node runs their scripts. */
const SCRIPTS: Record<string, string | undefined> = {
  npm,
  ng: 'node_modules/@angular/cli/bin/ng.js',
  jest: 'node_modules/jest/bin/jest.js',
};

export type NewApp = ReturnType<typeof newApp>;

/** An Angular app outside the checkout, made of the files in `common` and in `template`. */
export function newApp(template: string) {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-audio-graph-'));
  for (const source of ['common', template]) cpSync(`test/install/${source}`, folder, {recursive: true});
  mkdirSync(join(folder, 'public'));
  writeFileSync(join(folder, 'public/beep.wav'), wavFile(sine(1000, 0.5)));
  writeFileSync(join(folder, 'package.json'), '{"name": "app", "private": true}');
  // The compiler reads the types of whatever is imported, used or not.
  const imports = [...ENTRY_POINTS.keys()].map((name, index) => `export * as entry${index} from '${name}';\n`);
  writeFileSync(join(folder, 'src/entry-points.ts'), imports.join(''));

  // What `npm run` adds would point the app's npm and tools back at the checkout, or silence them.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|local_prefix|loglevel/.test(name)),
  );
  // Windows spells it `Path`.
  const pathName = Object.keys(env).find((name) => name.toUpperCase() === 'PATH')!;
  const system = env[pathName]!.split(delimiter).filter((path) => !path.endsWith(join('node_modules', '.bin')));
  env[pathName] = [join(folder, 'node_modules/.bin'), ...system].join(delimiter);

  /** @returns What the command printed. */
  function run(command: string, ...args: string[]) {
    const script = SCRIPTS[command];
    const {status, stdout, stderr, error} = spawnSync(script ? 'node' : command, script ? [script, ...args] : args, {
      cwd: folder,
      env,
      encoding: 'utf8',
      timeout: 900_000,
    });
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error ?? ''}\n${stdout}\n${stderr}`);
    return stdout + stderr;
  }

  return {
    folder,
    run,
    install: (...packages: string[]) =>
      run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages),
    remove: () => rmSync(folder, {recursive: true, force: true}),
  };
}
