import type {Sound} from '../../model/board/schema';
import type {BoardFiles} from '../../model/storage/board-files';

/** A sound's audio, in a form that the library loads. */
export async function sourceOf(
  sound: Sound,
  files: BoardFiles,
  sampleRate: number,
): Promise<AudioBuffer | Blob | string> {
  if (sound.type === 'effect') return (await import('./render-tones')).renderTones(sound, sampleRate);
  return sound.type === 'file' ? files.source(sound.file) : sound.url;
}
