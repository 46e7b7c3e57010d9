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
  /** The length that a media element gives the file, or 0. A worker has none to ask. */
  elementSeconds: number;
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

const FINDERS: {[Wanted in keyof Findings]: (elementSeconds: number, track?: SoundTrack) => Promise<Findings[Wanted]>} =
  {
    levels: (elementSeconds, track) => levelsOf(track!.pieces(elementSeconds), report),
    outline: async (elementSeconds, track) =>
      track && (await track.canDecode())
        ? outlineOf(track.pieces(elementSeconds), await track.duration(), report)
        : undefined,
  };

addEventListener('message', ({data: {file, wanted, elementSeconds}}: MessageEvent<Job>) => {
  withSoundTrack<unknown>(file, (track) => FINDERS[wanted](elementSeconds, track)).then(
    (found) => tell({found}),
    (error: unknown) => tell({problem: error instanceof Error ? error.message : String(error)}),
  );
});
