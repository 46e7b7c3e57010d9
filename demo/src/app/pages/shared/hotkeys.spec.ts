import {TestBed} from '@angular/core/testing';
import {boardOf, pad} from '../../model/board/boards.fixture';
import {createSetList} from '../../model/board/create';
import {setUp} from '../../model/board/performer.fixture';
import {Hotkeys} from './hotkeys';

describe('Hotkeys', () => {
  it('leaves Space and the keys by place to the piano, and keeps the rest', () => {
    setUp(boardOf({main: [pad('a'), pad('b', {key: 'F2'})]}, {setLists: [createSetList({spaceIsGo: true})]}));
    const actions = (atPiano: boolean) =>
      ['Space', 'Digit1', 'Backslash', 'F2'].map(
        (code) => TestBed.inject(Hotkeys).actionFor(new KeyboardEvent('keydown', {code}), atPiano)?.type,
      );
    expect(actions(false)).toEqual(['go', 'pad', 'go', 'pad']);
    expect(actions(true)).toEqual([undefined, undefined, 'go', 'pad']);
  });

  it('fires no pad that is not on show, unless its key works in every bank', () => {
    const pads = [pad('a'), pad('b'), pad('c', {key: 'F2', anyBank: true})];
    const {store} = setUp(pads);
    const hotkeys = TestBed.inject(Hotkeys);
    const fired = () =>
      ['Digit1', 'Digit2', 'F2'].map((code) => !!hotkeys.actionFor(new KeyboardEvent('keydown', {code})));
    store.locked.set(true);
    expect(fired()).toEqual([false, false, true]);
    hotkeys.padsOnShow = () => [store.pads().get('b')!];
    expect(fired()).toEqual([false, true, true]);
  });
});
