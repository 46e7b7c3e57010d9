import {LOSSLESS_FILE, UNCOMPRESSED_FILE} from './extensions';

const MEGABYTE = 1024 * 1024;
/** A minute of stereo already decodes to 23 MB. */
const STREAM_AFTER_SECONDS = 60;
/** Ten minutes take 230 MB, which is nearly all that the loader keeps. */
const LONGEST_DECODED_SECONDS = 600;

/** What is known of a file's length. */
export interface Extent {
  /** In seconds, or 0 if it is not known. Its name and size then stand in. */
  duration?: number;
  name?: string;
  size?: number;
}

function secondsOf({duration, name = '', size = 0}: Extent): number {
  const megabytesAMinute = UNCOMPRESSED_FILE.test(name) ? 10 : LOSSLESS_FILE.test(name) ? 5 : 1;
  return duration || (60 * size) / (megabytesAMinute * MEGABYTE);
}

export function fitsInMemory(file: Extent): boolean {
  return secondsOf(file) <= LONGEST_DECODED_SECONDS;
}

/**
 * Whether a file plays without being decoded first. A sprite is decoded if it can be, since only decoded audio starts
 * and loops to the sample.
 */
export function shouldStream(file: Extent, {sprite = false} = {}): boolean {
  return sprite ? !fitsInMemory(file) : secondsOf(file) > STREAM_AFTER_SECONDS;
}

/**
 * Whether a sound of a board plays as a stream.
 * @param file Decides for one that was never measured, since decoding it could use up the tab's memory.
 */
export function playsAsStream({stream, duration}: {stream: boolean; duration: number}, file: Extent): boolean {
  return stream || (!duration && shouldStream(file));
}
