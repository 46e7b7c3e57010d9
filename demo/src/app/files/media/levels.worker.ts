// Is sent one file, and decodes it piece by piece. `measureInWorker` starts and ends it.
import {type Levels, levelsOf} from './measures';
import {withSoundTrack} from './media-file';

export type LevelsMessage = {seconds: number} | {levels: Levels} | {problem: string};

/** Each report makes the page draw. */
const REPORT_MS = 200;

const tell = (message: LevelsMessage): void => postMessage(message);
let lastReport = 0;

function report(seconds: number): void {
  if (performance.now() - lastReport < REPORT_MS) return;
  lastReport = performance.now();
  tell({seconds});
}

addEventListener('message', ({data: file}: MessageEvent<Blob>) => {
  withSoundTrack(file, (track) => levelsOf(track!.pieces(), report)).then(
    (levels) => tell({levels}),
    (error: unknown) => tell({problem: String(error)}),
  );
});
