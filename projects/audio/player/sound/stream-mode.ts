import {booleanAttribute} from '@angular/core';

/** Whether a sound streams. 'live' and 'file' also say what, where true leaves that to a guess. */
export type StreamMode = boolean | 'live' | 'file';

/** The ways to write a flag as an attribute. */
const FLAG_WORDS = ['', 'stream', 'true', 'false'];

/** Reads a `stream` input. @throws For any other word. */
export function toStreamMode(value: unknown): StreamMode {
  if (value === 'live' || value === 'file') return value;
  if (typeof value === 'string' && !FLAG_WORDS.includes(value)) throw new Error('Use "live", "file", true or false.');
  return booleanAttribute(value);
}
