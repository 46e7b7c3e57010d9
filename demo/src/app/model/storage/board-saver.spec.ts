import {forceCloseDatabase} from 'fake-indexeddb';
import {deleteDB, openDB, unwrap} from 'idb';
import {firstBeat} from '../board/beat';
import {boardOf, outline, pad} from '../board/boards.fixture';
import {addPads, movePad, removeBank, removePad, updatePad} from '../board/edits';
import {EVERY_OLD_SETTING, EVERY_SETTING_OF_2} from '../../files/archive/every-setting.fixture';
import {DATABASE_NAME, DATABASE_VERSION} from './connection';
import {replacement} from './snapshots';
import {createTab, fillDisk, openTab, storeAsVersion1, storeAsVersion2, useFreshStorage} from './storage.fixture';

const BOARD = boardOf({one: [pad('a'), pad('b')], two: [pad('c')]});
const DAY = 24 * 3600 * 1000;

async function savedTab() {
  const tab = await openTab();
  tab.store.change('Set up', () => BOARD);
  await tab.saver.save();
  return tab;
}

async function overwrite(key: string, value: unknown) {
  const database = await openDB(DATABASE_NAME);
  await database.put('records', value, key);
  database.close();
}

useFreshStorage();

describe('BoardSaver', () => {
  it('starts with the starter board, and reopens what was saved', async () => {
    expect((await openTab()).store.board().banks[0].pads[0].label).toBe('Kick');
    await savedTab();
    const {store, said} = await openTab();
    expect([store.board(), said()]).toEqual([BOARD, '']);
  });

  it('writes only the records that changed', async () => {
    const {store, saver} = await savedTab();
    const put = jest.spyOn(IDBObjectStore.prototype, 'put');
    store.change('Rename', updatePad('b', {label: 'B'}));
    await saver.save();
    expect(put.mock.calls.map(([, key]) => key)).toEqual(['pad/b', 'revision']);
  });

  it('keeps the edits of two tabs that save at once, to the same bank', async () => {
    const [first, second] = [await savedTab(), await openTab()];
    first.store.change('Add', addPads(BOARD.banks[0], [pad('x')]));
    second.store.change('Add', addPads(BOARD.banks[0], [pad('y')]));
    await Promise.all([first.saver.save(), second.saver.save()]);
    await first.saver.save();
    for (const {store} of [first, second, await openTab()]) {
      expect(outline(store.board())).toEqual({one: ['a', 'b', 'x', 'y'], two: ['c']});
    }
    expect(first.said()).toContain('another tab');
  });

  it('does not let an undo wipe out what another tab has just saved', async () => {
    const [first, second] = [await savedTab(), await openTab()];
    second.store.change('Add', addPads(BOARD.banks[0], [pad('y')]));
    await second.saver.save();
    // The first tab has not heard of it yet.
    first.store.undo();
    await first.saver.save();
    expect(outline((await openTab()).store.board())).toEqual({one: ['a', 'b', 'y'], two: ['c']});
  });

  it('on a full disk saves none of a change, says so, and saves it once there is room', async () => {
    const {store, saver, said} = await savedTab();
    const {put} = IDBObjectStore.prototype;
    const full = jest.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (
      this: IDBObjectStore,
      value,
      key,
    ) {
      if (key === 'pad/x') throw new DOMException('', 'QuotaExceededError');
      return put.call(this, value, key);
    });
    store.change('Add', addPads(BOARD.banks[0], [pad('x')]));
    await saver.save();
    expect(saver.state()).toBe('unsaved');
    expect(said()).toContain('The disk is full');
    expect((await openTab()).store.board()).toEqual(BOARD);

    full.mockRestore();
    await saver.save();
    expect(saver.state()).toBe('saved');
    expect(outline((await openTab()).store.board())['one']).toEqual(['a', 'b', 'x']);
  });

  for (const [key, record, expected, message] of [
    ['pad/a', {label: 'Horn', volume: 'loud'}, {one: ['b'], two: ['c']}, 'A pad: “Horn”'],
    ['bank/one', 7, {two: ['c'], Recovered: ['a', 'b']}, 'A bank'],
    ['board', null, {one: ['a', 'b'], two: ['c']}, 'the order of its banks'],
    ['bindings', 'x', {one: ['a', 'b'], two: ['c']}, 'bindings'],
  ] as const) {
    it(`loses nothing else when the record ${key} is damaged, and says so once`, async () => {
      await savedTab();
      await overwrite(key, record);
      const {store, said} = await openTab();
      expect(outline(store.board())).toEqual(expected);
      expect(said()).toContain(message);
      expect(await (await openDB(DATABASE_NAME)).getAll('damaged')).toEqual([{key, record}]);

      const next = await openTab();
      expect([next.store.board(), next.said()]).toEqual([store.board(), '']);
    });
  }

  it('leaves a board of a newer format untouched', async () => {
    await savedTab();
    await overwrite('board', {version: 4, unheardOf: true});
    const database = await openDB(DATABASE_NAME);
    const before = await database.getAll('records');
    const {store, saver} = await openTab();
    store.change('Rename', updatePad('kick', {label: 'X'}));
    await saver.save();
    expect([store.status(), store.banks()]).toEqual(['failed', []]);
    expect(store.problem()).toContain('newer version');
    expect(await database.getAll('records')).toEqual(before);
  });

  it('steps aside for a newer database', async () => {
    const open = await savedTab();
    (await openDB(DATABASE_NAME, DATABASE_VERSION + 1)).close();
    for (const {store} of [open, await openTab()]) expect(store.problem()).toContain('newer version');
  });

  it('works in memory where storage is blocked', async () => {
    jest.spyOn(indexedDB, 'open').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    const {store, files, saver, said} = await savedTab();
    await files.add('audio/a.wav', new Blob(['a']));
    expect([store.board(), saver.state(), await (await files.blob('audio/a.wav')).text()]).toEqual([
      BOARD,
      'unsaved',
      'a',
    ]);
    expect(said()).toContain('cannot be opened');
  });

  it('clears away only the files that neither a pad nor a damaged record names', async () => {
    const {files} = await savedTab();
    const paths = ['audio/a.wav', 'audio/b.wav', 'audio/unused.wav'];
    for (const path of paths) await files.add(path, new Blob([path]));
    await overwrite('pad/a', {...pad('a'), pan: 9});
    await (await openTab()).keeper.freeSpace({keepSnapshots: false});
    expect(await Promise.all(paths.map((path) => files.has(path)))).toEqual([true, true, false]);
  });

  it('sets aside one bad binding, and keeps the others', async () => {
    await savedTab();
    const [good, bad] = ['stopAll', 'explode'].map((type) => ({device: 'midi', control: type, action: {type}}));
    await overwrite('bindings', [bad, good]);
    const {store, keeper, said} = await openTab();
    expect([store.board().bindings, await keeper.damaged()]).toEqual([[good], [{key: 'binding', record: bad}]]);
    expect(said()).toContain('A controller binding: “explode”');
    await keeper.discardDamaged();
    expect(await keeper.damaged()).toEqual([]);
  });

  it('stores bytes where a Blob is refused', async () => {
    const {add} = IDBObjectStore.prototype;
    jest.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (this: IDBObjectStore, value, key) {
      if (value instanceof Blob) throw new DOMException('Error preparing Blob/File data', 'UnknownError');
      return add.call(this, value, key);
    });
    await (await savedTab()).files.add('audio/a.wav', new Blob(['a'], {type: 'audio/wav'}));
    const file = await (await openTab()).files.blob('audio/a.wav');
    expect([await file.text(), file.type]).toEqual(['a', 'audio/wav']);
  });

  it('goes on saving after the browser has closed its connection', async () => {
    const {store, saver, said} = await savedTab();
    const database = unwrap(await saver.connection.database());
    const closed = new Promise((resolve) => database.addEventListener('close', resolve));
    forceCloseDatabase(database as never);
    await closed;
    store.change('Delete', removePad('a'));
    await saver.save();
    expect([saver.state(), said(), (await openTab()).store.board()]).toEqual(['saved', '', store.board()]);
  });

  it('keeps its board and its changes when the database fails to open once', async () => {
    const {store, saver, said} = await savedTab();
    await saver.connection.close();
    jest.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
      throw new DOMException('The connection was lost.', 'UnknownError');
    });
    await expect(saver.connection.database()).rejects.toThrow('The connection was lost.');
    store.change('Delete', removePad('a'));
    await saver.save();
    expect([store.status(), said(), (await openTab()).store.board()]).toEqual(['ready', '', store.board()]);
  });

  it('says what it waits for while a sleeping tab holds up the migration', async () => {
    await storeAsVersion1(BOARD);
    const asleep = await openDB(DATABASE_NAME, 1);
    const {store, saver, said} = createTab();
    const opening = saver.open();
    while (!said()) await asleep.count('records');
    expect([store.status(), said()]).toEqual(['loading', expect.stringContaining('other tabs')]);
    asleep.close();
    await opening;
    expect([store.board(), said()]).toEqual([BOARD, '']);
  });

  it('reads a file afresh when it is stored again after an erasure', async () => {
    const {files, saver} = await savedTab();
    await files.add('audio/a.wav', new Blob(['erased']));
    await files.blob('audio/a.wav');
    await deleteDB(DATABASE_NAME);
    await saver.save();
    await files.add('audio/a.wav', new Blob(['imported']));
    expect(await (await files.blob('audio/a.wav')).text()).toBe('imported');
  });

  it('keeps the pads, and says so, when storage is erased under it', async () => {
    const {saver, said} = await savedTab();
    await deleteDB(DATABASE_NAME);
    await saver.save();
    expect(said()).toContain('has erased');
    expect((await openTab()).store.board()).toEqual(BOARD);
  });
});

describe('a disk that refuses every write', () => {
  it('opens a board of version 1, damaged as it is, and migrates it once there is room', async () => {
    await storeAsVersion1(BOARD);
    await overwrite('pad/a', 7);
    const full = fillDisk();
    const {store, keeper, files} = await openTab();
    expect(outline(store.board())).toEqual({one: ['b'], two: ['c']});
    expect(await (await files.blob('audio/b.wav')).text()).toBe('audio/b.wav');

    full.end();
    await keeper.freeSpace({keepSnapshots: true});
    expect([(await keeper.snapshots()).length, (await keeper.damaged()).length]).toEqual([1, 1]);
  });

  it('saves a replaced board once there is room for the migration that it needs', async () => {
    await storeAsVersion1(BOARD);
    const full = fillDisk();
    const {store, saver, keeper} = await openTab();
    store.change('Replace', replacement(boardOf({other: [pad('x')]}), 'replace'));
    await saver.save();
    expect(saver.state()).toBe('unsaved');

    full.end();
    await saver.save();
    expect([saver.state(), outline((await openTab()).store.board())]).toEqual(['saved', {other: ['x']}]);
    expect((await keeper.snapshots())[0]).toMatchObject({reason: 'replace', board: BOARD});
  });

  it('deletes pads and banks, tells other tabs, and frees their files', async () => {
    await storeAsVersion1(BOARD);
    const [{store, saver, keeper}, other] = [await openTab(), await openTab()];
    fillDisk();
    for (const edit of [removePad('a'), removeBank('two')]) {
      store.change('Delete', edit);
      await saver.save();
      await other.saver.save();
      expect([saver.state(), other.store.board()]).toEqual(['saved', store.board()]);
    }
    expect(await keeper.freeSpace({keepSnapshots: true})).toBe(0);
    expect(await keeper.freeSpace({keepSnapshots: false})).toBe(2);
    const next = await openTab();
    expect([outline(next.store.board()), next.said(), store.undoLabel()]).toEqual([{one: ['b']}, '', undefined]);
  });

  it('deletes no pad that an unsaved change still needs, and saves the rest later', async () => {
    const {store, saver} = await savedTab();
    const full = fillDisk();
    for (const edit of [movePad('c', 'one'), removeBank('two'), removePad('a')]) store.change('Edit', edit);
    await saver.save();
    expect([saver.state(), outline((await openTab()).store.board())]).toEqual(['unsaved', {one: ['b'], two: ['c']}]);
    full.end();
    await saver.save();
    expect(outline((await openTab()).store.board())).toEqual({one: ['b', 'c']});
  });
});

describe('a stored board of format 2', () => {
  afterEach(() => localStorage.clear());

  it('opens whole, and takes in the beat from local storage once, after a snapshot, in show mode too', async () => {
    await storeAsVersion2(EVERY_SETTING_OF_2);
    expect((await openTab()).store.board()).toEqual(EVERY_SETTING_OF_2);

    const beat = {...firstBeat(['tone']), swing: 0.9};
    localStorage.setItem('soundboard.beat', JSON.stringify(beat));
    const {store, saver, keeper, said} = createTab();
    store.locked.set(true);
    await saver.open();
    expect([(await openTab()).store.board(), said()]).toEqual([{...EVERY_SETTING_OF_2, beat}, '']);

    store.locked.set(false);
    await keeper.restore((await keeper.snapshots()).find(({reason}) => reason === 'migration')!);
    expect((await openTab()).store.board()).toEqual(EVERY_SETTING_OF_2);
  });

  it('keeps its beat for the next try when the disk is full', async () => {
    await storeAsVersion2(EVERY_SETTING_OF_2);
    const beat = firstBeat(['tone']);
    localStorage.setItem('soundboard.beat', JSON.stringify(beat));
    const disk = fillDisk();
    expect((await openTab()).store.board().beat).toEqual(beat);
    disk.end();
    await openTab();
    localStorage.clear();
    expect((await openTab()).store.board().beat).toEqual(beat);
  });
});

describe('a stored board of format 1', () => {
  it('opens whole, is rewritten by its first change, and comes back from its snapshot', async () => {
    await storeAsVersion1(EVERY_OLD_SETTING);
    const {store, saver, keeper, said} = await openTab();
    const version = async () => {
      const database = await saver.connection.database();
      return ((await database.get('records', 'board')) as {version: number}).version;
    };
    expect([store.board(), said(), await version()]).toEqual([EVERY_OLD_SETTING, '', 1]);
    await keeper.freeSpace({keepSnapshots: false});

    store.change('Delete', removePad('all'));
    await saver.save();
    expect([(await openTab()).store.board(), await version()]).toEqual([store.board(), 3]);
    await keeper.restore((await keeper.snapshots()).find(({reason}) => reason === 'migration')!);
    expect((await openTab()).store.board()).toEqual(EVERY_OLD_SETTING);
  });

  it('keeps its set lists when the record with its version is damaged', async () => {
    await storeAsVersion1(EVERY_OLD_SETTING);
    await overwrite('board', 7);
    expect((await openTab()).store.board().setLists).toEqual(EVERY_OLD_SETTING.setLists);
  });
});

describe('snapshots', () => {
  it('hold a board of version 1 as it was before its migration', async () => {
    await storeAsVersion1(BOARD);
    const {store, keeper, files, said} = await openTab();
    expect([store.board(), said(), await (await files.blob('audio/c.wav')).text()]).toEqual([BOARD, '', 'audio/c.wav']);
    expect(await keeper.snapshots()).toMatchObject([{reason: 'migration', board: BOARD}]);
  });

  it('bring back a replaced board with its files, after another tab’s edit', async () => {
    const first = await savedTab();
    await first.files.add('audio/a.wav', new Blob(['a']));
    first.store.change('Replace', replacement(boardOf({other: [pad('x')]}), 'replace'));
    await first.saver.save();
    const {store, keeper, files} = await openTab();
    store.change('Rename', updatePad('x', {label: 'X'}));
    const edited = store.board();
    await keeper.freeSpace({keepSnapshots: true});

    await keeper.restore((await keeper.snapshots()).find(({reason}) => reason === 'replace')!);
    expect([(await openTab()).store.board(), await files.has('audio/a.wav')]).toEqual([BOARD, true]);
    expect((await keeper.snapshots())[0]).toMatchObject({reason: 'restore', board: edited});
  });

  it('keep the user’s own board through any number of replacements, until three later days have had one', async () => {
    const {store, saver, keeper} = await savedTab();
    const start = Date.now();
    async function namesAfterReplacing(day: number, ...names: string[]) {
      jest.spyOn(Date, 'now').mockReturnValue(start + day * DAY);
      for (const name of names) {
        store.change('Replace', replacement({...BOARD, name}, 'replace'));
        await saver.save();
      }
      return (await keeper.snapshots()).filter(({reason}) => reason === 'replace').map(({board}) => board.name);
    }
    expect(await namesAfterReplacing(0, 'A', 'B', 'C', 'D')).toEqual(['C', 'B', 'A', 'Test']);
    await namesAfterReplacing(10, 'E');
    expect(await namesAfterReplacing(20, 'F')).toContain('Test');
    expect(await namesAfterReplacing(30, 'G')).toEqual(['F', 'E', 'D']);
  });

  it('are taken before each day’s first change, and the last three days are kept beside the others', async () => {
    await storeAsVersion1(BOARD);
    const start = Date.now();
    for (let day = 0; day < 5; day++) {
      jest.spyOn(Date, 'now').mockReturnValue(start + day * DAY);
      for (const time of ['morning', 'evening']) {
        const {store, saver} = await openTab();
        store.change('Rename', (board) => ({...board, name: `${time} ${day}`}));
        await saver.save();
      }
    }
    const names = (await (await openTab()).keeper.snapshots()).map(({board}) => board.name);
    expect(names).toEqual(['evening 3', 'evening 2', 'evening 1', 'Test']);
  });
});
