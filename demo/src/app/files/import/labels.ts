import {stemOf} from '../zip/entry';

/** "03_air-horn.wav" becomes "Air horn". Only what looks like a track number goes: "007 theme" keeps its own. */
export function labelFrom(path: string): string {
  const stem = stemOf(path).normalize();
  const words = stem
    .replace(/^(0\d[\s._-]+|\d+(\s-\s|\.\s|__))(?=\p{L})/u, '')
    .replace(stem.includes(' ') ? /_+/g : /[_-]+/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  return words.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()) || stem;
}
