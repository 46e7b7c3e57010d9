// Only ever imported lazily, since Jest cannot read `import.meta`.
import type {LevelsMessage} from './levels.worker';
import {type Measures, measuresOf} from './measures';

/**
 * Measures a file whose sound track can be decoded in pieces. It ends with what `onProgress` throws.
 *
 * A decoder hands over each packet, some 25 ms of sound, in a task of its own. A page that is busy drawing a playing pad
 * may run only one such task for each frame, and would take as long as the file lasts.
 */
export async function measureInWorker(file: Blob, onProgress: (seconds: number) => void): Promise<Measures> {
  const worker = new Worker(new URL('./levels.worker', import.meta.url), {type: 'module'});
  try {
    return await new Promise((resolve, reject) => {
      worker.onerror = () => reject(new Error('The worker that measures it failed.'));
      worker.onmessage = ({data}: MessageEvent<LevelsMessage>) => {
        try {
          if ('seconds' in data) onProgress(data.seconds);
          else if ('levels' in data) resolve(measuresOf(data.levels));
          else reject(new Error(data.problem));
        } catch (error) {
          reject(error);
        }
      };
      worker.postMessage(file);
    });
  } finally {
    worker.terminate();
  }
}
