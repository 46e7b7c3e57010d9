import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {needsOf} from '../browser/engines';
import {planInstall} from '../browser/install';
import {locate, type Machine, type Program, PROGRAMS, whatIsMissing} from '../browser/programs';
import {programsUsedBy} from '../../e2e/runner/needs';

function machine(platform: NodeJS.Platform, env: Machine['env'], ...files: string[]): Machine {
  return {platform, env, exists: (path) => files.includes(path)};
}
const linux = (...files: string[]) => machine('linux', {PATH: '/usr/local/bin:/usr/bin'}, ...files);
const mac = (...files: string[]) => machine('darwin', {PATH: '/opt/homebrew/bin', HOME: '/Users/me'}, ...files);
const WINDOWS = {
  PATH: 'C:\\Windows;D:\\Tools',
  ProgramFiles: 'C:\\Program Files',
  'ProgramFiles(x86)': 'C:\\Program Files (x86)',
  LOCALAPPDATA: 'C:\\Users\\me\\AppData\\Local',
};
const windows = (...files: string[]) => machine('win32', WINDOWS, ...files);

describe('finding programs', () => {
  for (const [program, on, path] of [
    ['chromium', linux, '/usr/bin/google-chrome'],
    ['webkit', linux, '/usr/local/bin/WebKitWebDriver'],
    ['chromium', mac, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
    ['firefox', mac, '/Users/me/Applications/Firefox.app/Contents/MacOS/firefox'],
    ['chromium', windows, 'C:\\Users\\me\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe'],
    ['chromium', windows, 'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe'],
    ['firefox', windows, 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
    ['firefox', windows, 'D:\\Tools\\firefox.exe'],
  ] as const) {
    it(`finds ${path}`, () => {
      assert.deepEqual([locate(program, on(path)), locate(program, on())], [path, undefined]);
    });
  }

  it('takes a setting before all else, and does not pass over a wrong one', () => {
    const env = {PATH: '/usr/bin', CHROME_BIN: '/opt/chrome'};
    assert.equal(locate('chromium', machine('linux', env, '/usr/bin/chromium', '/opt/chrome')), '/opt/chrome');
    assert.equal(
      whatIsMissing(['chromium'], machine('linux', env, '/usr/bin/chromium')),
      'CHROME_BIN names /opt/chrome, which does not exist.',
    );
  });

  it('names what to install, and what only Linux has', () => {
    assert.equal(whatIsMissing(['chromium'], linux('/usr/bin/chromium')), undefined);
    assert.equal(whatIsMissing(['firefox'], windows()), 'Install firefox, or set FIREFOX_BIN to its path.');
    // Browsers on macOS would not play into it.
    const brewed = mac('/opt/homebrew/bin/pulseaudio');
    assert.equal(whatIsMissing(['chromium', 'pulseaudio'], brewed), 'It needs Linux, for pulseaudio.');
  });
});

describe('what a suite needs', () => {
  it('asks for a sound server only where a live context would not run without', () => {
    assert.deepEqual(needsOf('firefox', true, linux()), ['firefox', 'pulseaudio']);
    assert.deepEqual(needsOf('firefox', false, linux()), ['firefox']);
    assert.deepEqual(needsOf('firefox', true, mac()), ['firefox']);
    assert.deepEqual(needsOf('chromium', true, linux()), ['chromium']);
    assert.deepEqual(needsOf('webkit', false, linux()), ['webkit', 'xvfb']);
  });

  it('reads the needs of an end-to-end test from its imports', async () => {
    assert.deepEqual(await programsUsedBy('e2e/server-rendering.e2e.ts'), []);
    assert.deepEqual(await programsUsedBy('e2e/board-play.e2e.ts'), ['chromium', 'pulseaudio', 'parec']);
  });
});

describe('installing', () => {
  const names = ['apt-get', 'chromium', 'WebKitWebDriver', 'Xvfb', 'pulseaudio', 'parec'];
  const allButFirefox = names.map((name) => `/usr/bin/${name}`);
  const plan = (isRoot: boolean, maySudo: boolean, on = linux(...allButFirefox)) =>
    planInstall(Object.keys(PROGRAMS) as Program[], {isRoot, maySudo}, on);

  it('gets only what is missing, as root with no sudo', () => {
    const {packages, commands, isAllowed} = plan(true, true)!;
    assert.deepEqual([packages, isAllowed, commands.flat().includes('sudo')], [['firefox-esr'], true, false]);
  });

  it('gets only what was asked for', () => {
    const {packages} = planInstall(['parec'], {isRoot: true, maySudo: false}, linux('/usr/bin/apt-get'))!;
    assert.deepEqual(packages, ['pulseaudio-utils']);
  });

  it('uses sudo only when asked', () => {
    assert.equal(plan(false, false)!.isAllowed, false);
    assert.deepEqual([plan(false, true)!.isAllowed, plan(false, true)!.commands[1][0]], [true, 'sudo']);
  });

  it('does nothing where all is there, or apt is not', () => {
    for (const on of [linux(...allButFirefox, '/usr/bin/firefox'), linux(), mac(), windows()]) {
      assert.equal(plan(true, true, on), undefined);
    }
  });
});
