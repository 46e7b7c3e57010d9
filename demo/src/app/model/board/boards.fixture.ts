import {createBank, createBoard, createPad, fileSound} from './create';
import type {Board, Pad} from './schema';

export function pad(id: string, values: Partial<Pad> = {}) {
  return createPad({id, label: id, sounds: [fileSound(`audio/${id}.wav`)], ...values});
}

export function boardOf(banks: Record<string, Pad[]>, values: Partial<Board> = {}) {
  return createBoard({
    name: 'Test',
    banks: Object.entries(banks).map(([id, pads]) => createBank({id, name: id, pads})),
    ...values,
  });
}

/** The ids of a board's pads, by the name of their bank. */
export function outline({banks}: Board) {
  return Object.fromEntries(banks.map(({name, pads}) => [name, pads.map(({id}) => id)]));
}
