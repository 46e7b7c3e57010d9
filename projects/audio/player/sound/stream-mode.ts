import {booleanAttribute} from '@angular/core';
import type {FlagBinding} from 'ngx-audio-graph';
import type {StreamMode} from './sound-file';

/** The ways to write a flag as an attribute. */
const FLAG_WORDS = ['', 'stream', 'true', 'false'];

/** Reads a `stream` input. @throws For any other word. */
export function toStreamMode(value: FlagBinding): StreamMode {
  if (value === 'live' || value === 'file') return value;
  if (typeof value === 'string' && !FLAG_WORDS.includes(value)) throw new Error('Use "live", "file", true or false.');
  return booleanAttribute(value);
}
