import type {MidiLyric} from 'ngx-audio-graph/instrument';

/** Some files break no lines. Their words are shown this many syllables at a time. */
const LONGEST_LINE = 24;

/** A MIDI file does not say how its text is encoded. The first leaves the choice to the library. */
export const ENCODINGS = [
  {id: '', name: 'Unicode or Western'},
  {id: 'windows-1250', name: 'Central European'},
  {id: 'gbk', name: 'Chinese, simplified'},
  {id: 'big5', name: 'Chinese, traditional'},
  {id: 'windows-1251', name: 'Cyrillic'},
  {id: 'windows-1253', name: 'Greek'},
  {id: 'shift-jis', name: 'Japanese'},
  {id: 'euc-kr', name: 'Korean'},
  {id: 'windows-874', name: 'Thai'},
  {id: 'windows-1254', name: 'Turkish'},
] as const;

/** Plain ASCII reads the same in all of them. */
export function dependOnEncoding(lyrics: readonly MidiLyric[]): boolean {
  return lyrics.some(({text}) => /\P{ASCII}/u.test(text));
}

/** The line that is being sung, or else the first, split after the present syllable. */
export function lineAround(lyrics: readonly MidiLyric[], present?: MidiLyric): {sung: string; ahead: string} {
  const next = present ? lyrics.indexOf(present) + 1 : 0;
  const startsLine = (index: number): boolean =>
    lyrics[index].text.startsWith('\n') || lyrics[index - 1].text.endsWith('\n');
  const textOf = (from: number, to: number): string =>
    lyrics
      .slice(from, to)
      .map(({text}) => text)
      .join('');
  let [start, end] = [0, 1];
  for (; end < lyrics.length; end++) {
    if (!startsLine(end) && end - start < LONGEST_LINE) continue;
    if (end >= next) break;
    start = end;
  }
  return {sung: textOf(start, next), ahead: textOf(next, end)};
}
