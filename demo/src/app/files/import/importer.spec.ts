import {TestBed} from '@angular/core/testing';
import {Notices} from '../../common/messages/notices';
import {BoardStore, LOCKED} from '../../model/board/board-store';
import {BoardTransfer} from '../transfer/board-transfer';
import {Importer} from './importer';
import {PadImporter} from './pad-importer';

describe('Importer', () => {
  it('refuses in show mode, before any file is read or stored', async () => {
    TestBed.configureTestingModule({
      providers: [PadImporter, BoardTransfer].map((provide) => ({provide, useValue: {}})),
    });
    TestBed.inject(BoardStore).locked.set(true);
    await TestBed.inject(Importer).picked([new File(['RIFF'], 'beat.wav')]);
    expect(TestBed.inject(Notices).shown()).toMatchObject([{text: LOCKED}]);
  });
});
