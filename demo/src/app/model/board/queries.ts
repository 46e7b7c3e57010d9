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

export function bankName(bank: Bank): string {
  return bank.name.trim() || 'Untitled bank';
}

function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The pads whose label, emoji or bank name holds every word of `query`, whatever the case and accents. */
export function searchPads(banks: readonly Bank[], query: string): Pad[] {
  const words = folded(query).split(/\s+/);
  return banks.flatMap((bank) =>
    bank.pads.filter((pad) => {
      const text = folded(`${pad.label} ${pad.emoji} ${bank.name}`);
      return words.every((word) => text.includes(word));
    }),
  );
}
