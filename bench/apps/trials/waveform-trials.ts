// What the two contenders that draw waveforms share.
import {sleep, type Trials} from './measure';

export interface Drawer {
  /** Resolves when the file's picture is in the page. @returns What removes it. */
  draw(url: string): Promise<() => void>;
  /** Draws this many players, each `ROW_HEIGHT` high, and plays the first. @returns What reads its position. */
  playOneOf(count: number, url: string): Promise<() => number>;
}

/** Low enough that all are on screen. */
export const ROW_HEIGHT = 11;
export const SHORT_SECONDS = 30;
export const HOUR_URL = 'hour';
const CD_RATE = 44_100;

/** A stereo WAV file of 16 bits, with a decaying tone each second. */
export function wavOf(seconds: number): Blob {
  const second = Int16Array.from({length: 2 * CD_RATE}, (_, index) => 30_000 * Math.sin(index / 40) * 0.9999 ** index);
  const size = seconds * second.byteLength;
  const words = (...values: number[]): Uint32Array<ArrayBuffer> => Uint32Array.from(values);
  const format = words(16, 0x2_0001, CD_RATE, 4 * CD_RATE, 0x10_0004);
  const parts = ['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), ...Array(seconds).fill(second)];
  return new Blob(parts, {type: 'audio/wav'});
}

export const fileOf = (seconds: number): string => URL.createObjectURL(wavOf(seconds));

const painted = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function timeDrawing(drawer: Drawer, seconds: number): Promise<{ms: number; longestTask: number}> {
  const url = fileOf(seconds);
  // The browser stores the file in the background.
  await sleep(1000);
  let longestTask = 0;
  const observer = new PerformanceObserver((tasks) => {
    longestTask = Math.max(longestTask, ...tasks.getEntries().map(({duration}) => duration));
  });
  observer.observe({type: 'longtask'});
  const start = performance.now();
  const remove = await drawer.draw(url);
  await painted();
  const ms = performance.now() - start;
  await sleep(100);
  observer.disconnect();
  remove();
  URL.revokeObjectURL(url);
  return {ms, longestTask};
}

export function waveformTrials(drawer: Drawer): Trials {
  return {
    draw: async (seconds) => (await timeDrawing(drawer, seconds)).ms,
    /** 0 where none was over 50 ms. */
    longestTask: async (seconds) => (await timeDrawing(drawer, seconds)).longestTask,
    /** Leaves it playing, for the caller to measure. */
    async playOne(count) {
      const position = await drawer.playOneOf(count, fileOf(SHORT_SECONDS));
      await sleep(1500);
      if (!(position() > 0.5)) throw new Error('It does not play.');
      return 0;
    },
  };
}
