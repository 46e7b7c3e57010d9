import fc from 'fast-check';
import {BoardStore} from './board-store';
import {boardOf, outline, pad} from './boards.fixture';
import {createBank, createSetList} from './create';
import {cuesFor} from './cues';
import {addPads, moveBank, movePad, removeBank, removePad, updateBank, updatePad} from './edits';
import {chordOf, isBindable, keyLayout} from './key-layout';
import {LIMITS} from './limits';
import {padsOf, searchPads} from './queries';

function storeOf(board = boardOf({one: [pad('a'), pad('b')], two: [pad('c')]})) {
  const store = new BoardStore();
  store.load(board);
  return store;
}

describe('BoardStore', () => {
  it('undoes and redoes any run of edits, and never repeats a pad', () => {
    const padId = fc.constantFrom('a', 'b', 'c', 'gone');
    const bankId = fc.constantFrom('one', 'two', 'gone');
    const edit = fc.oneof(
      fc.tuple(padId, bankId, fc.integer({min: -1, max: 4})).map((args) => movePad(...args)),
      fc.tuple(bankId, fc.nat(3)).map((args) => moveBank(...args)),
      fc.tuple(padId, fc.string()).map(([id, label]) => updatePad(id, {label})),
      bankId.map((id) => updateBank(id, {hidden: true})),
      padId.map(removePad),
      bankId.map(removeBank),
    );
    const property = fc.property(fc.array(edit), (edits) => {
      const store = storeOf();
      const first = store.board();
      for (const each of edits) store.change('Edit', each);
      const last = store.board();
      expect(store.pads().size).toBe(padsOf(last).length);
      while (store.undoLabel()) store.undo();
      expect(store.board()).toBe(first);
      while (store.redoLabel()) store.redo();
      expect(store.board()).toBe(last);
      expect(store.unsaved().reduce((board, each) => each(board), first)).toEqual(last);
    });
    fc.assert(property, {seed: 5});
  });

  it('undoes a run of changes to one setting as one step', () => {
    const store = storeOf();
    for (const volume of [0.9, 0.8, 0.7]) store.change('Volume', updatePad('a', {volume}), 'a volume');
    store.undo();
    expect([store.pads().get('a')?.volume, store.undoLabel()]).toEqual([1, undefined]);
  });

  it('moves a pad within and between banks', () => {
    const store = storeOf();
    store.change('Move', movePad('a', 'one', 1));
    expect(outline(store.board())).toEqual({one: ['b', 'a'], two: ['c']});
    store.change('Move', movePad('b', 'two'));
    expect(outline(store.board())).toEqual({one: ['a'], two: ['c', 'b']});
  });

  it('drops the cues and bindings of a deleted pad, and no others', () => {
    const ids = ['a', 'b', 'from-a-folder'];
    const store = storeOf(boardOf({one: [pad('a'), pad('b')]}, {setLists: [createSetList({cues: cuesFor(ids)})]}));
    store.updateBindings(() => ids.map((padId) => ({device: 'midi', control: padId, action: {type: 'pad', padId}})));
    store.change('Delete', removePad('a'));
    expect(store.board().setLists[0].cues.map(({padId}) => padId)).toEqual(ids.slice(1));
    expect(store.board().bindings.map(({control}) => control)).toEqual(ids.slice(1));
  });

  it('refuses every change, undo and redo while it is locked', () => {
    const store = storeOf();
    for (const id of ['a', 'b']) store.change('Delete', removePad(id));
    store.undo();
    const board = store.board();
    store.locked.set(true);
    expect(() => store.change('Delete', removePad('c'))).toThrow('Show mode');
    for (const step of ['undo', 'redo'] as const) expect((store[step](), store.board())).toBe(board);
  });

  it('refuses the pad that would pass the limit', () => {
    const one = pad('pad');
    const store = storeOf(boardOf({one: Array.from({length: LIMITS.pads}, (_, id) => ({...one, id: `${id}`}))}));
    expect(() => store.change('Add', addPads(createBank(), [one]))).toThrow('at most 5,000 pads');
    expect(store.unsaved()).toEqual([]);
  });
});

describe('keyLayout', () => {
  it('lays the grid over the keyboard, row by row', () => {
    const {padByCode} = keyLayout(createBank({columns: 2, pads: [...'abcdefghi'].map((id) => pad(id))}));
    expect([...padByCode.keys()]).toEqual(['Digit1', 'Digit2', 'KeyQ', 'KeyW', 'KeyA', 'KeyS', 'KeyZ', 'KeyX']);
  });

  it('tells chords apart, and lets a key work from any bank', () => {
    const event = {code: 'Digit1', ctrlKey: true, altKey: false, shiftKey: true, metaKey: false};
    const far = [pad('chord', {key: chordOf(event), anyBank: true}), pad('two', {key: 'Digit2', anyBank: true})];
    const {banks} = boardOf({one: [pad('a'), pad('b')], two: [...far, pad('local', {key: 'KeyL'})]});
    const keys = [...keyLayout(banks[0], banks).padByCode].map(([chord, {id}]) => `${chord} ${id}`);
    expect(keys).toEqual(['Control+Shift+Digit1 chord', 'Digit2 two', 'Digit1 a']);
  });

  it('keeps the keys of the page and of the board', () => {
    const kept = ['', 'Control+', 'Shift+Escape', 'Control+KeyZ', 'Shift+Meta+KeyZ', 'Shift+Backslash', 'Alt+AltLeft'];
    const free = ['Space', 'Shift+KeyZ', 'Control+Backslash', 'Control+Alt+KeyZ', 'Control+Digit1', 'NumpadEnter'];
    expect([...kept, ...free].filter(isBindable)).toEqual(free);
  });

  it('gives a contested key to the pad that chose it, and names the winner', () => {
    const pads = [pad('a'), pad('b', {key: 'Digit1'}), pad('c', {key: ''}), pad('d', {key: 'Escape'})];
    const {padByCode, keyByPadId} = keyLayout(createBank({pads}));
    expect([...padByCode]).toEqual([['Digit1', pads[1]]]);
    expect(keyByPadId.get('a')).toEqual({code: 'Digit1', lostTo: pads[1]});
  });
});

describe('searchPads', () => {
  it('puts the very name first, then the start of a word', () => {
    const {banks} = boardOf({
      Rain: [pad('Drip')],
      Other: ['Train', 'Heavy rain', 'Rainbow', 'Rain'].map((id) => pad(id)),
    });
    expect(searchPads(banks, ' rain ').map(({id}) => id)).toEqual(['Rain', 'Rainbow', 'Heavy rain', 'Train', 'Drip']);
  });

  it('matches every word across banks, whatever the case and accents', () => {
    const {banks} = boardOf({Paris: [pad('Café noise'), pad('Rain')], Rome: [pad('cafe door')]});
    const found = (query: string) => searchPads(banks, query).map(({id}) => id);
    expect(found('CAFE')).toEqual(['Café noise', 'cafe door']);
    expect(found('café rome')).toEqual(['cafe door']);
    expect(found('.*')).toEqual([]);
  });
});
