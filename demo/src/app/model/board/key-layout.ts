import {padsOf} from './queries';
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

const MODIFIERS = [
  ['ctrlKey', 'Control'],
  ['altKey', 'Alt'],
  ['shiftKey', 'Shift'],
  ['metaKey', 'Meta'],
] as const;

/** A key with its modifiers, as a board stores it: 'Control+Shift+Digit1'. */
export function chordOf(event: Pick<KeyboardEvent, 'code' | (typeof MODIFIERS)[number][0]>): string {
  return [...MODIFIERS.filter(([flag]) => event[flag]).map(([, name]) => name), event.code].join('+');
}

/** By chord. Escape is not among them: it stops all with any modifier, wherever the focus is. */
export const ACTION_KEYS: ReadonlyMap<string, {action: Action; name: string}> = new Map([
  ['Backspace', {action: {type: 'fadeAll'}, name: 'Fade all'}],
  ['Shift+Backspace', {action: {type: 'togglePause'}, name: 'Pause all'}],
  ['BracketLeft', {action: {type: 'previousBank'}, name: 'Previous bank'}],
  ['BracketRight', {action: {type: 'nextBank'}, name: 'Next bank'}],
  ['Backslash', {action: {type: 'go'}, name: 'Go'}],
  ['Shift+Backslash', {action: {type: 'back'}, name: 'Step back'}],
]);

const PAGE_KEYS = /(^|\+)(Escape|Tab|Enter|Shift|Control|Alt|Meta|OS|CapsLock|Unidentified|$)[^+]*$/;
/** Search, undo and redo, and those that close or open a tab, which a page never gets. */
const SHORTCUTS = /^(Control\+(Shift\+)?|(Shift\+)?Meta\+)Key[KZYWTNQ]$/;

export interface PadKey {
  /** A chord. */
  code: string;
  /** The pad that has this key instead. */
  lostTo?: Pad;
}

export interface KeyLayout {
  padByCode: ReadonlyMap<string, Pad>;
  keyByPadId: ReadonlyMap<string, PadKey>;
}

/** Whether a pad may have this chord. The rest work the page, or the board as a whole. */
export function isBindable(chord: string): boolean {
  return !ACTION_KEYS.has(chord) && !PAGE_KEYS.test(chord) && !SHORTCUTS.test(chord);
}

/**
 * The keys while `bank` is showing. One that works from any of `banks` beats one that the user chose in this bank, and
 * that beats one that comes from a pad's place. Between equals, the earlier pad wins.
 */
export function keyLayout(bank: Bank | undefined, banks: readonly Bank[] = []): KeyLayout {
  const padByCode = new Map<string, Pad>();
  const keyByPadId = new Map<string, PadKey>();
  const claim = (pad: Pad, code: string | null | undefined): void => {
    if (!code || !isBindable(code) || keyByPadId.has(pad.id)) return;
    const lostTo = padByCode.get(code);
    keyByPadId.set(pad.id, {code, lostTo});
    if (!lostTo) padByCode.set(code, pad);
  };
  for (const pad of padsOf({banks})) if (pad.anyBank) claim(pad, pad.key);
  bank?.pads.forEach((pad) => claim(pad, pad.key));
  bank?.pads.forEach((pad, index) => {
    if (pad.key === null) claim(pad, ROWS[Math.floor(index / bank.columns)]?.[index % bank.columns]);
  });
  return {padByCode, keyByPadId};
}
