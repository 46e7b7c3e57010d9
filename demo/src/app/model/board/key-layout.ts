import type {Action, Bank, Pad} from './schema';

function row(characters: string, ...punctuation: string[]): string[] {
  return [...Array.from(characters, (key) => (/\d/.test(key) ? `Digit${key}` : `Key${key}`)), ...punctuation];
}

/** Physical keys, so the grid has the same shape under the fingers on any layout. */
const ROWS = [
  row('1234567890'),
  row('QWERTYUIOP'),
  row('ASDFGHJKL', 'Semicolon'),
  row('ZXCVBNM', 'Comma', 'Period', 'Slash'),
];

export const ACTION_KEYS: ReadonlyMap<string, {action: Action; name: string}> = new Map([
  ['Escape', {action: {type: 'stopAll'}, name: 'Stop all'}],
  ['Backspace', {action: {type: 'fadeAll'}, name: 'Fade all'}],
  ['BracketLeft', {action: {type: 'previousBank'}, name: 'Previous bank'}],
  ['BracketRight', {action: {type: 'nextBank'}, name: 'Next bank'}],
  ['Backslash', {action: {type: 'go'}, name: 'Go'}],
]);

export interface PadKey {
  code: string;
  /** The pad that has this key instead. */
  lostTo?: Pad;
}

export interface KeyLayout {
  padByCode: ReadonlyMap<string, Pad>;
  keyByPadId: ReadonlyMap<string, PadKey>;
}

/** Whether a pad may have this key. The rest work the page, or the board as a whole. */
export function isBindable(code: string): boolean {
  return !!code && !ACTION_KEYS.has(code) && !/^(Tab|Enter|Shift|Control|Alt|Meta|OS|CapsLock|Unidentified)/.test(code);
}

/** A key that the user chose beats one that comes from a pad's place; between equals, the earlier pad wins. */
export function keyLayout(bank: Bank | undefined): KeyLayout {
  const padByCode = new Map<string, Pad>();
  const keyByPadId = new Map<string, PadKey>();
  const claim = (pad: Pad, code: string | null | undefined): void => {
    if (!code || !isBindable(code)) return;
    const lostTo = padByCode.get(code);
    keyByPadId.set(pad.id, {code, lostTo});
    if (!lostTo) padByCode.set(code, pad);
  };
  bank?.pads.forEach((pad) => claim(pad, pad.key));
  bank?.pads.forEach((pad, index) => {
    if (pad.key === null) claim(pad, ROWS[Math.floor(index / bank.columns)]?.[index % bank.columns]);
  });
  return {padByCode, keyByPadId};
}
