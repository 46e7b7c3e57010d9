// Format 1 to format 2. It works on data that is yet to be checked, and leaves what is malformed for the check to name.

type Fields = Record<string, unknown>;

/** Format 1 dropped fields that it did not know, so these must not begin to mean something. */
const NEW_IN_PADS = ['anyBank', 'scene', 'sceneFade'];
const NEW_IN_SET_LISTS = ['shuffle', 'repeat', 'crossfade', 'spaceIsGo'];

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function without(fields: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));
}

function mapItems(fields: Fields, name: string, change: (item: Fields, index: number) => Fields): Fields {
  const items = fields[name];
  if (!Array.isArray(items)) return fields;
  return {...fields, [name]: items.map((item: unknown, index) => (isFields(item) ? change(item, index) : item))};
}

/** Ids come from places, so that every tab and every visit gives a cue the same one. */
function upgradeSetList(list: Fields): Fields {
  return mapItems(without(list, NEW_IN_SET_LISTS), 'cues', ({padId = null}, index) => {
    const number = String(index + 1);
    return {id: number, number, padId};
  });
}

export function isFormat1(head: unknown): head is Fields {
  return isFields(head) && head['version'] === 1;
}

/** A `board.json` of format 1 in format 2. Anything else stays as it is. */
export function upgradeBoard(json: unknown): unknown {
  if (!isFormat1(json)) return json;
  const upgradeBank = (bank: Fields): Fields => mapItems(bank, 'pads', (pad) => without(pad, NEW_IN_PADS));
  return {...mapItems(mapItems(json, 'banks', upgradeBank), 'setLists', upgradeSetList), version: 2};
}

/** A stored record in format 2. It goes by the record's own shape, since the one with the version may be damaged. */
export function upgradeRecord(record: unknown): unknown {
  if (isFormat1(record)) return {...record, version: 2};
  if (!isFields(record) || !Array.isArray(record['cues'])) return record;
  return 'crossfade' in record ? record : upgradeSetList(record);
}
