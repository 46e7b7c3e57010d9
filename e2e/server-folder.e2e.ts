import assert from 'node:assert/strict';
import {appendFileSync, mkdirSync, mkdtempSync, renameSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {after, describe, it, type TestContext} from 'node:test';
import {SCAN_LIMITS, type ScanLimits} from '../demo/server/folder-scan';
import {SoundFolder} from '../demo/server/sound-folder';
import {writeFiles} from './support/boards';
import {until} from './support/until';

const home = mkdtempSync(join(tmpdir(), 'sounds-'));
after(() => rmSync(home, {recursive: true}));

const write = (folder: string, paths: string[]) =>
  writeFiles({folder}, Object.fromEntries(paths.map((path) => [path, 'sound'])));
const numbered = (count: number, name: (index: number) => string) => Array.from({length: count}, (_, at) => name(at));
const watches = () => process.getActiveResourcesInfo().filter((kind) => kind === 'FSEventWrap').length;

async function open(test: TestContext, paths: string[], limits?: Partial<ScanLimits>) {
  const root = join(mkdtempSync(join(home, 'above-')), 'show');
  write(root, paths);
  const warn = test.mock.method(console, 'warn', () => {});
  const folder = await SoundFolder.open(root, () => {}, {...SCAN_LIMITS, ...limits});
  test.after(async () => {
    await folder.close();
    await until('the watches to end', () => !watches());
  });
  const listed = () => folder.banks.flatMap(({sounds}) => sounds.map(({path}) => path));
  return {
    root,
    listed,
    warnings: () => warn.mock.calls.map((call) => call.arguments[0].replace(folder.root, 'It')),
    lists: (...wanted: string[]) =>
      until(
        () => `${wanted}, not ${listed()}`,
        () => `${listed()}` === `${wanted}`,
      ),
  };
}

describe('the folder of sounds', () => {
  it('is followed when it is removed and put back', async (test) => {
    const {root, lists} = await open(test, ['a.wav']);
    rmSync(root, {recursive: true});
    await lists();
    write(root, ['Act/b.wav']);
    await lists('Act/b.wav');
    write(root, ['Act/c.wav']);
    await lists('Act/b.wav', 'Act/c.wav');
  });

  it('is followed when it, or a folder above or in it, is swapped for another at once', async (test) => {
    const {root, lists} = await open(test, ['Act/a.wav']);
    for (const swapped of [join(root, 'Act'), root, join(root, '..')]) {
      renameSync(swapped, join(mkdtempSync(join(home, 'old-')), 'old'));
      mkdirSync(join(root, 'Act'), {recursive: true});
      await lists();
      write(root, ['Act/b.wav']);
      await lists('Act/b.wav');
    }
  });

  it('lists new files while another keeps growing', async (test) => {
    const {root, lists} = await open(test, ['take.wav']);
    const recording = setInterval(() => appendFileSync(join(root, 'take.wav'), 'more'), 20);
    try {
      write(root, ['new.wav']);
      await lists('new.wav', 'take.wav');
    } finally {
      clearInterval(recording);
    }
  });

  it('lists the first 5,000 sounds with one watch, and says so', async (test) => {
    const names = numbered(5100, (index) => `${index}.wav`);
    const {listed, warnings} = await open(test, names);
    assert.deepEqual(listed(), names.slice(0, 5000));
    assert.equal(watches(), 1);
    assert.deepEqual(warnings(), ['It holds more than 5000 sounds. The rest are not shown.']);
  });

  for (const [limits, sounds, watched, what] of [
    [{sounds: 5}, 5, 7, '5 sounds'],
    [{folders: 10}, 9, 10, '10 folders'],
    [{names: 50}, 5, 7, '50 files'],
  ] as const) {
    it(`neither reads nor watches past a limit of ${what}`, async (test) => {
      const paths = [...numbered(40, (index) => `${index}/a.wav`), ...numbered(40, (index) => `${index}/notes.txt`)];
      const {listed, warnings} = await open(test, paths, limits);
      assert.deepEqual([listed(), watches()], [paths.slice(0, sounds), watched]);
      assert.deepEqual(warnings(), [`It holds more than ${what}. The rest are not shown.`]);
    });
  }
});
