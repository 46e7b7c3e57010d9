// Only ever imported lazily, since Jest cannot read `import.meta`.
import type {Findings, Job, Report} from './measure.worker';
import {type Measures, measuresOf} from './measures';
import {elementDuration} from './media-element';
import type {Outline} from './sound-outline';

/**
 * A decoder hands over each packet, some 25 ms of sound, in a task of its own. A page that is busy drawing a playing pad
 * may run only one such task for each frame, and would take as long as the file lasts.
 */
async function findInWorker<Wanted extends keyof Findings>(
  job: Job & {wanted: Wanted},
  onProgress: (seconds: number) => void,
): Promise<Findings[Wanted]> {
  const worker = new Worker(new URL('./measure.worker', import.meta.url), {type: 'module'});
  try {
    return await new Promise((resolve, reject) => {
      worker.onerror = () => reject(new Error('The worker that measures it failed.'));
      worker.onmessage = ({data}: MessageEvent<Report<Findings[Wanted]>>) => {
        try {
          if ('seconds' in data) onProgress(data.seconds);
          else if ('found' in data) resolve(data.found);
          else reject(new Error(data.problem));
        } catch (error) {
          reject(error);
        }
      };
      worker.postMessage(job);
    });
  } finally {
    worker.terminate();
  }
}

/** Measures a file whose sound track can be decoded in pieces. It ends with what `onProgress` throws. */
export async function measureInWorker(
  file: Blob,
  elementSeconds: number,
  onProgress: (seconds: number) => void,
): Promise<Measures> {
  return measuresOf(await findInWorker({file, wanted: 'levels', elementSeconds}, onProgress));
}

/** It ends with what `onProgress` throws. @returns Nothing where the file cannot be decoded in pieces. */
export async function outlineInWorker(file: Blob, onProgress: (seconds: number) => void): Promise<Outline | undefined> {
  return findInWorker({file, wanted: 'outline', elementSeconds: (await elementDuration(file)) ?? 0}, onProgress);
}
