import {zipSync} from 'fflate';
import {openDB} from 'idb';
import * as v from 'valibot';
import {Activity} from '../../common/messages/activity';
import {Dialogs} from '../../common/ui/dialogs';
import {boardOf, pad} from '../../model/board/boards.fixture';
import {fileSound} from '../../model/board/create';
import {movePad, removeBank} from '../../model/board/edits';
import {Performer} from '../../model/board/performer';
import {filesOf} from '../../model/board/queries';
import {BankSchema, type Board} from '../../model/board/schema';
import {replacement} from '../../model/storage/snapshots';
import {closeTabs, eraseStorage, openTab, storeAsVersion1, useFreshStorage} from '../../model/storage/storage.fixture';
import {SoundMeasurer} from '../media/sound-measurer';
import {BoardTransfer} from '../transfer/board-transfer';
import {ImportLoop} from './import-loop';
import {Importer} from './importer';
import {PadImporter} from './pad-importer';
import {SoundImporter} from './sound-importer';

type Tab = Awaited<ReturnType<typeof openApp>>;

const BOARD = boardOf({one: [pad('a'), pad('b')], two: [pad('c')]});
const OTHER = boardOf({three: [pad('x'), pad('y', {sounds: [fileSound('audio/a.wav')]})]});
const bytes = (text: string) => new Uint8Array(Buffer.from(text));
const ZIP = new File(
  [
    zipSync({
      'board.json': bytes(JSON.stringify(OTHER)),
      'audio/x.wav': bytes('x'),
      'audio/a.wav': bytes('y'),
    }) as BlobPart,
  ],
  'other.zip',
);

/** The real services, but for the question that an import asks, and the decoder. */
function openApp(answer?: string) {
  return openTab([
    [Activity, BoardTransfer, Importer, ImportLoop, PadImporter, Performer, SoundImporter],
    {provide: Dialogs, useValue: {ask: async () => answer}},
    {provide: SoundMeasurer, useValue: {measure: async () => ({duration: 1, stream: false, gain: 1, waveform: ''})}},
  ]);
}

/** What the user has: each bank's pads, and the contents of their files. Ids and paths differ from run to run. */
async function contentsOf({files}: Tab, {banks}: Board) {
  const contents = new Map<string, string>();
  for (const path of filesOf({banks} as Board)) contents.set(path, await (await files.blob(path)).text());
  const inOneOrder = v.parse(v.array(BankSchema), banks);
  return JSON.stringify(inOneOrder, (key, value) => (key === 'id' ? undefined : (contents.get(value) ?? value)));
}

const FAULTS = ['abort', 'full disk', 'crash'] as const;

/**
 * Breaks the write with this number. An abort comes once the request has been carried out. A disk stays full, and then
 * takes only deletions. After a crash nothing is written, so nothing is tidied up either.
 */
function breakWrite(step: number, fault: (typeof FAULTS)[number]) {
  let count = 0;
  for (const method of ['put', 'add', 'delete', 'clear'] as const) {
    const real = IDBObjectStore.prototype[method] as (...args: unknown[]) => IDBRequest;
    jest.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (
      this: IDBObjectStore,
      ...args: unknown[]
    ) {
      const at = count++;
      const grows = method === 'put' || method === 'add';
      if (fault === 'full disk' && at >= step && grows) throw new DOMException('', 'QuotaExceededError');
      const request = real.apply(this, args);
      if ((fault === 'abort' && at === step) || (fault === 'crash' && at >= step)) {
        request.addEventListener('success', () => this.transaction.abort());
      }
      return request;
    } as never);
  }
  return {wasReached: () => count > step};
}

async function edit({store, saver}: Tab, change: (board: Board) => Board) {
  store.change('Edit', change);
  await saver.save();
}

interface Write {
  /** Runs before anything is broken, on the migrated board. */
  prepare?(tab: Tab): Promise<unknown>;
  run(tab: Tab): Promise<unknown>;
  answer?: string;
  /** Whether it is the opening that writes. */
  onOpening?: boolean;
  /** The reason of the snapshot that must hold the earlier board, once that is gone. */
  snapshot?: string;
}

const WRITES: Record<string, Write> = {
  'a migration': {onOpening: true, run: async () => undefined},
  'setting a damaged record aside': {
    onOpening: true,
    prepare: async () => (await openDB('soundboard')).put('records', {id: 'c', pan: 9}, 'pad/c'),
    run: async () => undefined,
  },
  'an edit, after its daily snapshot': {run: (tab) => edit(tab, movePad('a', 'two'))},
  'a deletion': {run: (tab) => edit(tab, removeBank('one'))},
  'adding a sound': {run: ({tab}) => tab.get(Importer).picked([new File(['new'], 'new.wav')])},
  'adding a board': {answer: 'add', run: ({tab}) => tab.get(Importer).picked([ZIP])},
  'replacing the board': {answer: 'replace', snapshot: 'replace', run: ({tab}) => tab.get(Importer).picked([ZIP])},
  'restoring a snapshot': {
    prepare: (tab) => edit(tab, replacement(boardOf({one: [pad('a')]}), 'replace')),
    snapshot: 'restore',
    run: async ({keeper}) => keeper.restore((await keeper.snapshots())[0]),
  },
  'freeing space': {
    prepare: (tab) => edit(tab, removeBank('one')),
    run: ({keeper}) => keeper.freeSpace({keepSnapshots: false}).catch(() => undefined),
  },
};

/** Does a write with one step broken, and looks at what the next visit finds. */
async function attempt({prepare, run, answer, onOpening}: Write, step: number, fault: (typeof FAULTS)[number]) {
  eraseStorage();
  await storeAsVersion1(BOARD);
  if (prepare) await prepare(await openApp());
  closeTabs();
  const opened = onOpening ? undefined : await openApp(answer);
  const broken = breakWrite(step, fault);
  const tab = opened ?? (await openApp(answer));
  const before = await contentsOf(tab, tab.store.board());
  await run(tab);
  const shown = await contentsOf(tab, tab.store.board());
  const claimsSaved = tab.saver.state() === 'saved';
  closeTabs();
  jest.restoreAllMocks();

  const next = await openApp();
  const snapshots = [];
  for (const {reason, board} of await next.keeper.snapshots()) snapshots.push([reason, await contentsOf(next, board)]);
  const found = await contentsOf(next, next.store.board());
  const damaged = await next.keeper.damaged();
  return {before, shown, claimsSaved, found, snapshots, damaged, wasBroken: broken.wasReached()};
}

describe('a write that is broken off', () => {
  useFreshStorage();

  for (const [name, write] of Object.entries(WRITES)) {
    it(`leaves the board as it was before or after ${name}, at every step`, async () => {
      const whole = await attempt(write, Infinity, 'abort');
      for (const fault of FAULTS) {
        let step = 0;
        for (; ; step++) {
          const {found, shown, claimsSaved, snapshots, damaged, wasBroken} = await attempt(write, step, fault);
          if (!wasBroken) break;
          expect([whole.before, whole.found]).toContain(found);
          expect(damaged).toEqual(whole.damaged);
          if (claimsSaved) expect(found).toBe(shown);
          if (write.snapshot && found !== whole.before)
            expect(snapshots).toContainEqual([write.snapshot, whole.before]);
        }
        expect(step).toBeGreaterThan(0);
      }
      expect(whole.found !== whole.before).toBe(!write.onOpening && name !== 'freeing space');
    });
  }
});
