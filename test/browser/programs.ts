import {execSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import {delimiter, join} from 'node:path';

const PROGRAMS = {
  chromium: {setting: 'CHROME_BIN', names: ['chromium', 'chromium-browser', 'google-chrome'], debian: 'chromium'},
  firefox: {setting: 'FIREFOX_BIN', names: ['firefox-esr', 'firefox'], debian: 'firefox-esr'},
  pulseaudio: {setting: 'PULSEAUDIO_BIN', names: ['pulseaudio'], debian: 'pulseaudio libasound2'},
  parec: {setting: 'PAREC_BIN', names: ['parec'], debian: 'pulseaudio-utils'},
};
type Program = keyof typeof PROGRAMS;

function locate(program: Program): string | undefined {
  const {setting, names} = PROGRAMS[program];
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return process.env[setting] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function findProgram(program: Program): string {
  const path = locate(program);
  if (!path) throw new Error(`The tests need ${program}. Install it, or set ${PROGRAMS[program].setting} to its path.`);
  return path;
}

/** Gets what is missing with apt. Elsewhere, `findProgram` says what to install. */
export function installPrograms(): void {
  const all = Object.keys(PROGRAMS) as Program[];
  const missing = all.filter((program) => !locate(program));
  if (missing.length && existsSync('/usr/bin/apt-get')) {
    const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
    const packages = missing.map((program) => PROGRAMS[program].debian).join(' ');
    console.log(`Installing ${packages}`);
    execSync(`${apt} update && ${apt} install -y --no-install-recommends ${packages} fonts-noto-color-emoji`, {
      stdio: ['inherit', 'ignore', 'inherit'],
    });
  }
  all.forEach(findProgram);
}
