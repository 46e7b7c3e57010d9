import * as v from 'valibot';
import {BeatSchema} from '../board/beat';
import {createBank, createBoard} from '../board/create';
import {upgradeRecord} from '../board/migration';
import {refuseNewer} from '../board/newer-board';
import {BankSchema, BindingSchema, type Board, FORMAT_VERSION, PadSchema, SetListSchema} from '../board/schema';

/** A board is stored as one record for each pad, bank and set list, so that damage to one spares the rest. */
export type Records = ReadonlyMap<string, unknown>;

export interface DamagedRecord {
  key: string;
  /** Undefined if others refer to it and it is missing. */
  record: unknown;
}

export interface Recovery {
  board: Board;
  damaged: DamagedRecord[];
}

const ids = v.array(v.string());
const HeadRecord = v.object({version: v.literal(FORMAT_VERSION), name: v.string(), bankIds: ids, setListIds: ids});
const BankRecord = v.object({...v.omit(BankSchema, ['pads']).entries, padIds: ids});

function idsOf(items: readonly {id: string}[]): string[] {
  return items.map(({id}) => id);
}

export function sameRecord(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

export function sameRecords(a: Records, b: Records): boolean {
  return a.size === b.size && [...a].every(([key, record]) => sameRecord(record, b.get(key)));
}

export function toRecords({version, name, banks, setLists, bindings, beat}: Board): Records {
  const records = new Map<string, unknown>([
    ['board', {version, name, bankIds: idsOf(banks), setListIds: idsOf(setLists)}],
    ['bindings', bindings],
  ]);
  if (beat) records.set('beat', beat);
  for (const list of setLists) records.set(`setList/${list.id}`, list);
  for (const {pads, ...bank} of banks) {
    records.set(`bank/${bank.id}`, {...bank, padIds: idsOf(pads)});
    for (const pad of pads) records.set(`pad/${pad.id}`, pad);
  }
  return records;
}

/** Rebuilds as much of a board as its records allow, whichever format they are in. */
export function fromRecords(records: Records): Recovery {
  refuseNewer(records.get('board'));
  const damaged: DamagedRecord[] = [];
  const taken = new Set<string>();

  function check<T>(key: string, schema: v.GenericSchema<unknown, T>, record: unknown): T[] {
    const result = v.safeParse(schema, upgradeRecord(record));
    if (!result.success) damaged.push({key, record});
    return result.success ? [result.output] : [];
  }

  function read<T>(key: string, schema: v.GenericSchema<unknown, T>): T[] {
    if (taken.has(key)) return [];
    taken.add(key);
    return check(key, schema, records.get(key));
  }

  /** The listed records of a kind, and then those that nothing lists. */
  function readAll<T>(kind: string, schema: v.GenericSchema<unknown, T>, listed: string[] = []): T[] {
    const stored = [...records.keys()].filter((key) => key.startsWith(`${kind}/`));
    return [...listed.map((id) => `${kind}/${id}`), ...stored].flatMap((key) => read(key, schema));
  }

  const head = read('board', HeadRecord).at(0);
  const banks = readAll('bank', BankRecord, head?.bankIds).map(({padIds, ...bank}) => ({
    ...bank,
    pads: padIds.flatMap((id) => read(`pad/${id}`, PadSchema)),
  }));
  const orphans = readAll('pad', PadSchema);
  const board = createBoard({
    name: head?.name ?? 'My board',
    banks: orphans.length ? [...banks, createBank({name: 'Recovered', pads: orphans})] : banks,
    setLists: readAll('setList', SetListSchema, head?.setListIds),
    bindings: read('bindings', v.array(v.unknown()))
      .flat()
      .flatMap((binding) => check('binding', BindingSchema, binding)),
    beat: (records.has('beat') && read('beat', BeatSchema).at(0)) || null,
  });
  return {board, damaged};
}

/** What a damaged record was, in the user's words. */
export function describeRecord({key, record}: DamagedRecord): string {
  const kinds: Record<string, string> = {
    board: 'The name of the board and the order of its banks',
    bindings: 'The controller bindings',
    binding: 'A controller binding',
    beat: 'The beat',
    bank: 'A bank (its pads are now in “Recovered”)',
    setList: 'A set list',
    pad: 'A pad',
  };
  const {control, label = control, name = label} = Object(record) as Record<string, unknown>;
  const kind = kinds[key.split('/')[0]];
  return typeof name === 'string' && name ? `${kind}: “${name}”` : kind;
}

/** Every string in a value. A record that cannot be understood may still name files, and they are among these. */
export function stringsIn(value: unknown, found = new Set<string>()): Set<string> {
  if (typeof value === 'string') found.add(value);
  else if (typeof value === 'object' && value) for (const part of Object.values(value)) stringsIn(part, found);
  return found;
}
