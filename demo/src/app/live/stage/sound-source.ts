import {messageOf} from '../../common/messages/notices';
import type {Sound} from '../../model/board/schema';
import type {BoardFiles} from '../../model/storage/board-files';

/** One of a pad's sounds, in a form that the library loads. */
export async function sourceOf(
  sound: Sound,
  files: BoardFiles,
  sampleRate: number,
): Promise<AudioBuffer | Blob | string> {
  if (sound.type === 'effect') return (await import('./render-tones')).renderTones(sound, sampleRate);
  return sound.type === 'file' ? files.source(sound.file) : sound.url;
}

/** Why a sound cannot be played, fit to be shown. */
export function problemOf(error: unknown): string {
  // A folder sound's URL has the server's token, and the board may be on a live stream.
  const message = messageOf(error).replace(/[?&]token=[^&\s:]*/g, '');
  return message.replace(/^waSound\W+/, '');
}
