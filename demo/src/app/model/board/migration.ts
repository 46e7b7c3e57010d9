// Formats 1 and 2 to format 3. It works on data that is yet to be checked, and leaves what is malformed for the check to name.

type Fields = Record<string, unknown>;

// An older format dropped fields that it did not know, so these must not begin to mean something.
const NEW_IN_PADS = {2: ['anyBank', 'scene', 'sceneFade'], 3: ['keepsPitch', 'pitch', 'ducks']};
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

function withoutInPads(board: Fields, names: readonly string[]): Fields {
  return mapItems(board, 'banks', (bank) => mapItems(bank, 'pads', (pad) => without(pad, names)));
}

export function isOlderFormat(head: unknown): head is Fields {
  return isFields(head) && (head['version'] === 1 || head['version'] === 2);
}

/**
 * A `board.json` of an older format in today's. Anything else stays as it is. board-v1.zip, board-v2.zip and
 * board-v3.zip in e2e/fixtures set every field of their formats, and must open in every later version.
 */
export function upgradeBoard(json: unknown): unknown {
  if (!isOlderFormat(json)) return json;
  const format2 =
    json['version'] === 1 ? mapItems(withoutInPads(json, NEW_IN_PADS[2]), 'setLists', upgradeSetList) : json;
  return {...without(withoutInPads(format2, NEW_IN_PADS[3]), ['beat']), version: 3};
}

/** A stored record in today's format. It goes by the record's own shape, since the one with the version may be damaged. */
export function upgradeRecord(record: unknown): unknown {
  if (isOlderFormat(record)) return {...record, version: 3};
  if (!isFields(record) || !Array.isArray(record['cues'])) return record;
  return 'crossfade' in record ? record : upgradeSetList(record);
}
