import {counted} from '../../common/messages/words';
import type {Bank, Board, Pad} from './schema';

export function padsOf({banks}: {banks: readonly Bank[]}): Pad[] {
  return banks.flatMap((bank) => bank.pads);
}

/** The paths of the audio and images that a board uses. */
export function filesOf(board: Board): Set<string> {
  return new Set(
    padsOf(board).flatMap((pad) => [
      ...pad.sounds.flatMap((sound) => (sound.type === 'file' ? [sound.file] : [])),
      ...(pad.image ? [pad.image] : []),
    ]),
  );
}

export function padName(pad: Pad): string {
  return pad.label.trim() || 'Untitled pad';
}

/** "Kick", or "3 pads". */
export function padsName(pads: readonly Pad[]): string {
  return pads.length === 1 ? padName(pads[0]) : counted(pads.length, 'pad');
}

export function bankName(bank: Bank): string {
  return bank.name.trim() || 'Untitled bank';
}

export function isScene(pad: Pad): boolean {
  return pad.scene.length > 0;
}

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim().replace(/\s+/g, ' ');
}

/** Lower is better: the very name, its start, the starts of its words, any part of it, and then the emoji or bank. */
function rankOf(label: string, query: string, words: readonly string[]): number {
  const parts = [...label.split(' '), ...label.split(/[^\p{L}\p{N}]+/u)];
  return [
    label === query,
    label.startsWith(query),
    words.every((word) => parts.some((part) => part.startsWith(word))),
    words.every((word) => label.includes(word)),
    true,
  ].indexOf(true);
}

/** The pads whose label, emoji or bank name holds every word of `query`, whatever the case and accents. Best first. */
export function searchPads<Found extends {label: string; emoji?: string}>(
  banks: readonly {name: string; pads: readonly Found[]}[],
  query: string,
): Found[] {
  const wanted = folded(query);
  const words = wanted.split(' ');
  const hits = banks.flatMap((bank) =>
    bank.pads.filter((pad) => {
      const text = folded(`${pad.label} ${pad.emoji ?? ''} ${bank.name}`);
      return words.every((word) => text.includes(word));
    }),
  );
  return hits
    .map((pad) => ({pad, rank: rankOf(folded(pad.label), wanted, words)}))
    .sort((a, b) => a.rank - b.rank)
    .map(({pad}) => pad);
}

/** Whether its pitch is not the one that its speed gives it. */
export function needsStretch({pitch, keepsPitch, speed}: Pad): boolean {
  return pitch !== 0 || (keepsPitch && speed !== 1);
}
