// An hour of decoded stereo takes 1.4 GB, so a long file is decoded one piece at a time, or not at all.
import {AudioLoadError, type Seconds} from 'ngx-audio-graph';
import {clamp, listen, loadError} from 'ngx-audio-graph/internal';
import {addPeaks, emptyPeaks} from './peaks-of-clips';
import type {SplitFile} from './pieces';
import {splitMp3} from './split-mp3';
import {splitWav} from './split-wav';

/** A shorter file is decoded whole, which leaves out the silence that an encoder has added. */
const LONG: Seconds = 120;
const LONGEST_WHOLE_MINUTES = 15;
/** For a file that does not state its length. */
const LARGEST_WHOLE_MB = 15;
const METADATA_TIMEOUT_MS = 3000;

/** Infinity where the browser cannot tell. */
async function durationOf(file: Blob): Promise<Seconds> {
  const element = Object.assign(new Audio(), {preload: 'metadata', src: URL.createObjectURL(file)});
  await new Promise((resolve) => {
    for (const type of ['loadedmetadata', 'error']) listen(element, type, resolve);
    setTimeout(resolve, METADATA_TIMEOUT_MS);
  });
  URL.revokeObjectURL(element.src);
  return element.duration || Infinity;
}

async function refuseIfLong(file: Blob, name: string): Promise<void> {
  const duration = await durationOf(file);
  const limit = duration < Infinity ? `${LONGEST_WHOLE_MINUTES} minutes` : `${LARGEST_WHOLE_MB} MB`;
  if (duration < Infinity ? duration <= LONGEST_WHOLE_MINUTES * 60 : file.size <= LARGEST_WHOLE_MB * 1e6) return;
  const problem = `it would have to be decoded whole, and is over ${limit}`;
  throw new AudioLoadError(`Cannot draw ${name}: ${problem}. Give [peaks], or a WAV or MP3 file.`, name, 'undecodable');
}

function lengthOf({pieces}: SplitFile): Seconds {
  return pieces.reduce((sum, {duration}) => sum + duration, 0);
}

async function drawPieces(split: SplitFile, name: string, signal: AbortSignal, show: ShowPeaks): Promise<void> {
  const duration = lengthOf(split);
  const peaks = emptyPeaks(duration);
  // At the file's own rate, nothing is resampled.
  const decoder = new OfflineAudioContext(1, 1, clamp(split.sampleRate, 8000, 96000));
  const failures: unknown[] = [];
  for (const piece of split.pieces) {
    signal.throwIfAborted();
    const decoding = piece.file.arrayBuffer().then((bytes) => decoder.decodeAudioData(bytes));
    // A damaged stretch is drawn as silence.
    const buffer = await decoding.catch((cause) => void failures.push(cause));
    if (!buffer) continue;
    const start = Math.max(0, buffer.duration - piece.duration);
    await addPeaks(peaks, duration, {buffer, start, end: buffer.duration, at: piece.start, volume: 1}, signal);
    show(peaks.slice(), duration);
  }
  if (failures.length === split.pieces.length) throw loadError(name, 'undecodable', failures[0]);
}

export type ShowPeaks = (peaks: Float32Array, duration: Seconds) => void;

/**
 * Draws a long WAV or MP3 file, and shows its peaks as they come. Rejects with an `AudioLoadError` for a long file of
 * another kind.
 * @returns False for a file that is short enough to be decoded whole.
 */
export async function drawIfLong(file: Blob, name: string, signal: AbortSignal, show: ShowPeaks): Promise<boolean> {
  const split = (await splitWav(file)) ?? (await splitMp3(file, signal));
  if (!split) await refuseIfLong(file, name);
  if (!split || lengthOf(split) < LONG) return false;
  await drawPieces(split, name, signal, show);
  return true;
}
