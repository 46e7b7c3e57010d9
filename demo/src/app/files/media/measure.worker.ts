// Is sent one file, and decodes it piece by piece. measure-in-worker.ts starts and ends it.
import {type Levels, levelsOf} from './levels';
import {type SoundTrack, withSoundTrack} from './media-file';
import {type Outline, outlineOf} from './sound-outline';

/** What the worker can find out about a file. */
export interface Findings {
  levels: Levels;
  /** Nothing where the file cannot be decoded in pieces. */
  outline: Outline | undefined;
}

export interface Job {
  file: Blob;
  wanted: keyof Findings;
}

export type Report<Found> = {seconds: number} | {found: Found} | {problem: string};

/** Each report makes the page draw. */
const REPORT_MS = 200;

const tell = (message: Report<unknown>): void => postMessage(message);
let lastReport = 0;

function report(seconds: number): void {
  if (performance.now() - lastReport < REPORT_MS) return;
  lastReport = performance.now();
  tell({seconds});
}

const FINDERS: {[Wanted in keyof Findings]: (track?: SoundTrack) => Promise<Findings[Wanted]>} = {
  levels: (track) => levelsOf(track!.pieces(), report),
  outline: async (track) =>
    track && (await track.canDecode()) ? outlineOf(track.pieces(), await track.duration(), report) : undefined,
};

addEventListener('message', ({data: {file, wanted}}: MessageEvent<Job>) => {
  withSoundTrack<unknown>(file, FINDERS[wanted]).then(
    (found) => tell({found}),
    (error: unknown) => tell({problem: error instanceof Error ? error.message : String(error)}),
  );
});
