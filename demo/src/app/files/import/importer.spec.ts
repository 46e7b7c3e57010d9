import {zipSync} from 'fflate';
import {Activity} from '../../common/messages/activity';
import {Notices} from '../../common/messages/notices';
import {Dialogs} from '../../common/ui/dialogs';
import {LOCKED} from '../../model/board/board-store';
import {boardOf, pad} from '../../model/board/boards.fixture';
import {Performer} from '../../model/board/performer';
import {padsOf} from '../../model/board/queries';
import type {Binding, FileSound} from '../../model/board/schema';
import {fillDisk, openTab, storeAsVersion1, useFreshStorage} from '../../model/storage/storage.fixture';
import {SoundMeasurer} from '../media/sound-measurer';
import {BoardTransfer} from '../transfer/board-transfer';
import {ImportLoop} from './import-loop';
import {Importer} from './importer';
import {PadImporter} from './pad-importer';
import {SoundImporter} from './sound-importer';

type Files = Record<string, string | Uint8Array>;

const BINDING: Binding = {device: 'midi:Pad', control: 'note:1:36', action: {type: 'go'}};
const SPRITE = JSON.stringify({resources: ['sprite.mp3'], spritemap: {clip: {start: 0, end: 1}}});
const OTHER_BOARD = JSON.stringify(boardOf({Theirs: [pad('x')]}));

function zipOf(files: Files) {
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, it]) => [path, new Uint8Array(Buffer.from(it))])),
  );
}

/** The real services, but for the decoder: a file that holds "bad" is no audio, and one with "torn" is damaged. */
async function openApp({answer = 'add', beforeMeasuring = (_text: string): unknown => undefined} = {}) {
  await storeAsVersion1(boardOf({Mine: []}, {bindings: [BINDING]}));
  const measure = async (file: Blob) => {
    const text = await file.text();
    beforeMeasuring(text);
    if (text === 'bad') throw new Error('It is not audio.');
    return {duration: 1, stream: false, gain: 1, waveform: '', damage: text === 'torn' ? 'Half is lost.' : undefined};
  };
  const app = await openTab([
    [Activity, BoardTransfer, Importer, ImportLoop, PadImporter, Performer, SoundImporter],
    {provide: Dialogs, useValue: {ask: async () => answer}},
    {provide: SoundMeasurer, useValue: {measure}},
  ]);
  const fileOf = ([path, content]: [string, Files[string]]) =>
    Object.assign(new File([content as BlobPart], path.split('/').at(-1)!), {webkitRelativePath: path});
  return {
    ...app,
    add: (files: Files) => app.tab.get(Importer).picked(Object.entries(files).map(fileOf)),
    notices: app.tab.get(Notices).shown,
    banks: () => app.store.board().banks.map(({name, pads}) => `${name}: ${pads.map(({label}) => label).join(', ')}`),
  };
}

describe('an import', () => {
  useFreshStorage();

  it('refuses in show mode, before any file is read or stored', async () => {
    const beforeMeasuring = jest.fn();
    const {add, store, notices} = await openApp({beforeMeasuring});
    store.locked.set(true);
    await add({'beat.wav': 'RIFF'});
    expect(notices()).toMatchObject([{text: LOCKED}]);
    expect(beforeMeasuring).not.toHaveBeenCalled();
  });

  it('gives one report of a board, zips and loose files, and keeps the loose ones in the bank on show', async () => {
    const {add, banks, notices} = await openApp();
    await add({
      'board.zip': zipOf({'board.json': OTHER_BOARD, 'audio/x.wav': 'x'}),
      'Kit.zip': zipOf({'kick.wav': 'kick', 'notes.txt': 'bad'}),
      'cut.zip': 'PK',
      'horn.wav': 'torn',
      'readme.txt': 'bad',
      'show.m3u': 'kick.wav\nhorn.wav',
    });
    expect(banks()).toEqual(['Mine: Horn', 'Theirs: x', 'Kit: Kick']);
    expect(notices()).toEqual([
      {
        kind: 'error',
        text:
          'Imported 1 pad. Added 2 pads and 1 set list. 3 files could not be added. ' +
          '1 file is damaged or cut short: what can be read is on the board.',
        details: [
          'cut.zip: It is not a zip file, or it was cut short.',
          'readme.txt: It is not audio.',
          'Kit/notes.txt: It is not audio.',
          'horn.wav: Half is lost.',
        ],
      },
    ]);
  });

  it('keeps the report of an earlier import that failed in the same words', async () => {
    const {add, notices} = await openApp();
    for (const name of ['a.txt', 'b.txt', 'b.txt']) await add({[name]: 'bad'});
    expect(notices().map(({details}) => details)).toEqual([['a.txt: It is not audio.'], ['b.txt: It is not audio.']]);
  });

  it('does not bring back a bank that its own board has replaced', async () => {
    const {add, banks} = await openApp({answer: 'replace'});
    await add({'board.zip': zipOf({'board.json': OTHER_BOARD, 'audio/x.wav': 'x'}), 'horn.wav': 'horn'});
    expect(banks()).toEqual(['Theirs: x', 'Sounds: Horn']);
  });

  it('cuts each sprite from the audio beside it', async () => {
    const {add, banks, store, files} = await openApp();
    const sprites = {'sprite.json': SPRITE, 'sprite.mp3': 'top', 'a/sprite.json': SPRITE, 'a/sprite.mp3': 'below'};
    await add({'Pack.zip': zipOf(sprites)});
    expect(banks()).toEqual(['Mine: ', 'a / Sprite: Clip', 'Pack / Sprite: Clip']);
    const audio = padsOf(store.board()).map(async ({sounds}) =>
      (await files.blob((sounds[0] as FileSound).file)).text(),
    );
    expect(await Promise.all(audio)).toEqual(['below', 'top']);
  });

  it('finds a sprite’s audio in a folder below, unless that has a sprite of its own', async () => {
    const {add, banks, said} = await openApp();
    await add({'A/sprite.json': SPRITE, 'A/mp3/sprite.mp3': 'a', 'A/ogg/sprite.ogg': 'a'});
    expect(banks()).toEqual(['Mine: ', 'Sprite: Clip']);
    await add({'B/sprite.json': SPRITE, 'B/c/sprite.json': SPRITE, 'B/c/sprite.mp3': 'c'});
    expect(said()).toContain('B/sprite.json: Add it together with its audio, sprite.mp3.');
  });

  it('opens a zip in a folder or in a zip, and names one that lies deeper', async () => {
    const {add, banks, notices} = await openApp();
    const inner = zipOf({'kick.wav': 'kick', 'Deep.zip': zipOf({'lost.wav': 'lost'})});
    await add({'Packs/Outer.zip': zipOf({'Inner.zip': inner})});
    expect(banks()).toEqual(['Mine: ', 'Inner: Kick']);
    expect(notices()[0].details).toEqual([
      'Packs/Outer/Inner/Deep.zip: It is a zip inside two others. Unpack it first.',
    ]);
  });

  it('takes the sounds beside another program’s JSON, and tells that from a sprite with a mistake', async () => {
    const {add, banks, notices} = await openApp();
    await add({
      'Game.zip': zipOf({'board.json': '{"version": 7, "squares": 64}', 'move.wav': 'move'}),
      'package.json': '{"name": "game"}',
      'wrong.json': '{"spritemap": {"horn": {"start": 2}}}',
    });
    expect(banks()).toEqual(['Mine: ', 'Game: Move']);
    expect(notices()[0].details).toEqual([
      'Game/board.json: It is neither a sprite nor a board.',
      'package.json: It is neither a sprite nor a board.',
      'wrong.json: The clip "horn" needs a start, and an end after it.',
    ]);
  });

  it('takes nothing of a board whose board.json is broken', async () => {
    const {add, banks, said} = await openApp();
    await add({'board.zip': zipOf({'board.json': OTHER_BOARD.slice(0, -1), 'audio/x.wav': 'x'})});
    expect(banks()).toEqual(['Mine: ']);
    expect(said()).toMatch(/^Nothing was added. 1 file could not be added.\nboard.zip: board.json is not valid JSON/);
  });

  it('takes each board of several, and names what they lack, do not use, or cannot bind', async () => {
    const {add, banks, notices} = await openApp();
    await add({
      'One/board.json': JSON.stringify(boardOf({First: [pad('a')]}, {bindings: [BINDING]})),
      'One/audio/a.wav': 'torn',
      'One/spare.wav': 'spare',
      'Two/board.json': OTHER_BOARD,
    });
    expect(banks()).toEqual(['Mine: ', 'First: a', 'Theirs: x']);
    expect(notices()).toMatchObject([
      {
        text: expect.stringMatching(/^Imported 2 pads\. .* came without 1 file\. 2 other items were left out\.$/),
        details: [
          'a: Half is lost.',
          'x: “audio/x.wav” is missing.',
          'One/spare.wav: No pad of the board plays it.',
          'Pad, note 36, channel 1: Your board has a binding for this control already.',
        ],
      },
    ]);
  });

  it('takes a sound or a folder whose name begins with a dot, and no hidden file', async () => {
    const {add, banks, said} = await openApp();
    await add({'.38 special.wav': 'a', '._.38 special.wav': 'bad', '.DS_Store': 'bad', '.45 ACP/.shot.wav': 'b'});
    expect(banks()).toEqual(['Mine: .38 special', '.45 ACP: .shot']);
    expect(said()).toBe('Added 2 pads.');
  });

  it('tells banks of one name apart by their folders, from those on the board too', async () => {
    const {add, banks} = await openApp();
    await add({'All/Kit A/wav/a.wav': 'a', 'All/Kit B/wav/b.wav': 'b', 'All/Kit B/loops/c.wav': 'c'});
    await add({'Kit C/loops/d.wav': 'd'});
    expect(banks()).toEqual(['Mine: ', 'Kit A / wav: A', 'loops: C', 'Kit B / wav: B', 'Kit C / loops: D']);
  });

  it('counts the pads that are on the board after an undo in its middle', async () => {
    const app = await openApp({beforeMeasuring: (text): unknown => text === 'c' && app.store.undo()});
    await app.add({'a.wav': 'a', 'b.wav': 'b', 'c.wav': 'c'});
    expect(app.banks()).toEqual(['Mine: C']);
    expect(app.said()).toBe('Added 1 pad. 2 pads were undone or deleted meanwhile.');
  });

  it('ends as a whole at Cancel, and says how many files it left', async () => {
    const app = await openApp({beforeMeasuring: (): unknown => app.tab.get(Activity).current()!.cancel()});
    await app.add({'A.zip': zipOf({'a.wav': 'a', 'b.wav': 'b'}), 'B.zip': zipOf({'c.wav': 'c'})});
    expect(app.said()).toBe('Added 1 pad. It stopped with 2 files to go.');
  });

  it('says so when what it added is not saved', async () => {
    const {add, said} = await openApp();
    fillDisk();
    await add({'board.json': JSON.stringify(boardOf({Theirs: [pad('x', {sounds: []})]}))});
    expect(said()).toContain('Imported 1 pad. Not all of this is saved.');
  });
});
