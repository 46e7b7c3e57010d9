import {download} from '../../common/browser/download';
import {Activity} from '../../common/messages/activity';
import {Dialogs} from '../../common/ui/dialogs';
import {boardOf, pad} from '../../model/board/boards.fixture';
import {createBank, createCue, createSetList} from '../../model/board/create';
import {addCues, updateBank} from '../../model/board/edits';
import {Performer} from '../../model/board/performer';
import {filesOf} from '../../model/board/queries';
import {openTab, useFreshStorage} from '../../model/storage/storage.fixture';
import {SoundMeasurer} from '../media/sound-measurer';
import {BoardTransfer} from './board-transfer';
import type {LeftOut} from './left-out-dialog';

jest.mock('../../common/browser/download', () => ({
  ...jest.requireActual<object>('../../common/browser/download'),
  download: jest.fn(),
}));

const cues = [
  createCue({padId: 'Horn'}),
  createCue({id: 'rain', padId: 'Rain'}),
  createCue({action: 'fade', targetId: 'rain'}),
];
const BOARD = boardOf(
  {Front: [pad('Horn'), pad('Storm', {scene: ['Horn', 'Rain', 'deleted']})], Back: [pad('Rain')], Spare: [pad('Bell')]},
  {setLists: [createSetList({name: 'Act one', cues})], bindings: [{device: 'a', control: 'b', action: {type: 'go'}}]},
);

async function openApp(answer?: true) {
  const asked: (readonly string[])[] = [];
  const ask = async (_dialog: unknown, {lines}: LeftOut) => (asked.push(lines), answer);
  const app = await openTab([
    [Activity, BoardTransfer, Performer],
    {provide: Dialogs, useValue: {ask}},
    {provide: SoundMeasurer, useValue: {}},
  ]);
  app.store.change('Set up', () => BOARD);
  for (const path of filesOf(BOARD)) await app.files.add(path, new Blob([path]));
  return {...app, asked, transfer: app.tab.get(BoardTransfer)};
}

describe('an export or a publication', () => {
  useFreshStorage();
  beforeEach(() => jest.mocked(download).mockClear());

  it('asks nothing where nothing is left out', async () => {
    const {transfer, asked} = await openApp();
    await transfer.export();
    await transfer.exportBank(BOARD.banks[2]);
    expect(asked).toEqual([]);
    expect(download).toHaveBeenCalledTimes(2);
  });

  it('names a hidden bank, and the cues and parts of scenes that go with it, before it publishes', async () => {
    const {transfer, store, asked, said} = await openApp();
    store.change('Hide', updateBank('Back', {hidden: true}));
    await transfer.publish();
    expect(asked).toEqual([
      [
        'The hidden bank Back, with 1 pad',
        '1 controller binding',
        'Act one, cue 2: Rain',
        'Act one, cue 3: Fade 2 Rain',
        'Rain, from the scene Storm',
      ],
    ]);
    expect(download).not.toHaveBeenCalled();
    expect(said()).toBe('');
  });

  it('names what reaches out of a bank, and then exports it', async () => {
    const {transfer, asked, said} = await openApp(true);
    await transfer.exportBank(BOARD.banks[0]);
    expect(asked).toEqual([['Act one, which plays other banks too', 'Rain, from the scene Storm']]);
    expect(said()).toBe('Front-bank.zip is in your downloads.');
  });

  it('names a cue that plays from the server’s folder', async () => {
    const {transfer, store, asked} = await openApp();
    store.setExtraBanks([createBank({pads: [pad('Served')]})]);
    store.change('Add', addCues(BOARD.setLists[0], ['Served'], {number: '4'}));
    await transfer.export();
    expect(asked).toEqual([['Act one, cue 4: Served']]);
  });

  it('names a file that cannot be read before the download', async () => {
    const {transfer, files, asked} = await openApp();
    await files.delete('audio/Bell.wav');
    await transfer.export();
    expect(asked).toEqual([[expect.stringMatching(/^Bell: Its file is missing/)]]);
    expect(download).not.toHaveBeenCalled();
  });
});
