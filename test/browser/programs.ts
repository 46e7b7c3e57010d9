// The programs that the tests need, and where each system keeps them.
import {existsSync} from 'node:fs';
import {posix, win32} from 'node:path';

interface Places {
  /** The environment variable that names its file. */
  setting: string;
  /** Its names on the PATH. */
  names: string[];
  /** Under /Applications or ~/Applications. A program with no such places serves on Linux only. */
  darwin?: string[];
  /** Under Program Files or the user's local application data. */
  win32?: string[];
  debian: string[];
}

export const PROGRAMS = {
  chromium: {
    setting: 'CHROME_BIN',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    darwin: ['Chromium', 'Google Chrome', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`),
    win32: [
      'Chromium/Application/chrome.exe',
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
    debian: ['chromium', 'fonts-noto-color-emoji'],
  },
  firefox: {
    setting: 'FIREFOX_BIN',
    names: ['firefox', 'firefox-esr'],
    darwin: ['Firefox.app/Contents/MacOS/firefox'],
    win32: ['Mozilla Firefox/firefox.exe'],
    debian: ['firefox-esr'],
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_BIN',
    names: ['WebKitWebDriver'],
    debian: [
      'webkit2gtk-driver',
      ...['plugins-base', 'plugins-good', 'plugins-bad', 'libav', 'gl'].map((name) => `gstreamer1.0-${name}`),
    ],
  },
  xvfb: {setting: 'XVFB_BIN', names: ['Xvfb'], debian: ['xvfb']},
  pulseaudio: {setting: 'PULSEAUDIO_BIN', names: ['pulseaudio'], debian: ['pulseaudio', 'libasound2']},
  parec: {setting: 'PAREC_BIN', names: ['parec'], debian: ['pulseaudio-utils']},
} satisfies Record<string, Places>;
export type Program = keyof typeof PROGRAMS;

export interface Machine {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  exists(path: string): boolean;
}

export const THIS_MACHINE: Machine = {platform: process.platform, env: process.env, exists: existsSync};

function servesOn({platform}: Machine, program: Program): boolean {
  return platform === 'linux' || platform in PROGRAMS[program];
}

function candidates(program: Program, {platform, env}: Machine): string[] {
  const places: Places = PROGRAMS[program];
  const chosen = env[places.setting];
  if (chosen) return [chosen];

  const {join, delimiter} = platform === 'win32' ? win32 : posix;
  const within = (folders: (string | undefined)[], files: string[] = []) =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));
  const path = (env['PATH'] ?? '').split(delimiter);
  if (platform === 'win32') {
    const roots = [env['ProgramFiles'], env['ProgramFiles(x86)'], env['LOCALAPPDATA']];
    const files = places.names.map((name) => `${name}.exe`);
    return [...within(roots, places.win32), ...within(path, files)];
  }
  const roots = platform === 'darwin' ? ['/Applications', env['HOME'] && join(env['HOME'], 'Applications')] : [];
  return [...within(roots, places.darwin), ...within(path, places.names)];
}

export function locate(program: Program, machine = THIS_MACHINE): string | undefined {
  return servesOn(machine, program) ? candidates(program, machine).find(machine.exists) : undefined;
}

/** Why something that needs these programs cannot run, or nothing if it can. */
export function whatIsMissing(programs: Program[], machine = THIS_MACHINE): string | undefined {
  const missing = programs.filter((program) => !locate(program, machine));
  const foreign = missing.filter((program) => !servesOn(machine, program));
  if (foreign.length) return `It needs Linux, for ${foreign.join(' and ')}.`;
  const advice = missing.map((program) => {
    const {setting, names} = PROGRAMS[program];
    const chosen = machine.env[setting];
    return chosen
      ? `${setting} names ${chosen}, which does not exist.`
      : `Install ${names[0]}, or set ${setting} to its path.`;
  });
  return advice.join(' ') || undefined;
}

export function findProgram(program: Program): string {
  const path = locate(program);
  if (!path) throw new Error(`The tests cannot use ${program}. ${whatIsMissing([program])}`);
  return path;
}
