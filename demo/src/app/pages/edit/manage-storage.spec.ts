import {DialogRef} from '@angular/cdk/dialog';
import {createComponent} from '@angular/core';
import {Activity} from '../../common/messages/activity';
import {BoardTransfer} from '../../files/transfer/board-transfer';
import {boardOf, pad} from '../../model/board/boards.fixture';
import {fillDisk, openTab, storeAsVersion1, useFreshStorage} from '../../model/storage/storage.fixture';
import {ManageStorage} from './manage-storage';

describe('Restore', () => {
  useFreshStorage();

  it('says “Restored” only of a board that is saved', async () => {
    await storeAsVersion1(boardOf({one: [pad('a')]}));
    const {tab, keeper, said} = await openTab([
      Activity,
      {provide: DialogRef, useValue: {close: () => undefined}},
      {provide: BoardTransfer, useValue: {lastExport: () => undefined}},
    ]);
    const {instance} = createComponent(ManageStorage, {environmentInjector: tab});
    const [snapshot] = await keeper.snapshots();
    const full = fillDisk();
    await instance['restore'](snapshot);
    expect(said()).toContain('is on show, but could not be saved.');
    expect(said()).not.toContain('Restored');
    full.end();
    await instance['restore'](snapshot);
    expect(said()).toContain('Restored the board of');
  });
});
