/** Scripts that are written without spaces may break anywhere, and do not count. */
const WORD = /[^\s\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}-]+/gu;

/** How many letters a label needs side by side. Its size is chosen so that they fit, and no word is broken. */
export function longestWord(label: string): number {
  return Math.max(1, ...(label.match(WORD) ?? []).map(({length}) => length));
}
