import {isCancellation, type Report} from '../../common/messages/activity';
import {padsOf} from '../../model/board/queries';
import type {Board, FileSound} from '../../model/board/schema';
import {shouldStream} from '../../model/board/streaming';
import {mapPads} from '../archive/board-paths';
import type {Measured, OnProgress} from '../media/sound-measurer';

function fileSoundsOf(board: Board): FileSound[] {
  return padsOf(board).flatMap(({sounds}) => sounds.filter((sound) => sound.type === 'file'));
}

/** The files from which more than one sound is cut. */
function spritesAmong(sounds: readonly FileSound[]): Set<string> {
  const cut = new Set<string>();
  const sprites = new Set<string>();
  for (const {file, start, end} of sounds) if (start || end !== null) (cut.has(file) ? sprites : cut).add(file);
  return sprites;
}

/**
 * Fills in what a hand-written board leaves out, so that its long files stream. Levels stay as they were written, and
 * a file that cannot be measured is left for its pad to report.
 */
export async function measureBoard(
  board: Board,
  measure: (path: string, onProgress: OnProgress) => Promise<Measured>,
  report: Report,
): Promise<Board> {
  const sounds = fileSoundsOf(board);
  const unknown = [...new Set(sounds.filter(({duration}) => !duration).map(({file}) => file))];
  const measured = new Map<string, Measured>();
  for (const [index, path] of unknown.entries()) {
    report(index, unknown.length);
    try {
      measured.set(path, await measure(path, (fraction) => report(index + fraction, unknown.length)));
    } catch (error) {
      if (isCancellation(error)) throw error;
    }
  }

  const sprites = spritesAmong(sounds);
  const complete = (sound: FileSound): FileSound => {
    const found = measured.get(sound.file);
    const duration = sound.duration || (found?.duration ?? 0);
    // A stated length with no `stream` may be a sprite's last clip, and is overruled only where it must be.
    const sprite = sprites.has(sound.file) || sound.duration > 0;
    // The length of a damaged file is only what could be read, and says nothing of what decoding it would take.
    const mustStream = !!found?.damage && found.stream;
    const stream = sound.stream || mustStream || shouldStream({duration}, {sprite});
    // A decoded sound's waveform is drawn from its audio, as it is trimmed.
    return {...sound, duration, stream, waveform: sound.waveform || (stream && found ? found.waveform : '')};
  };
  return mapPads(board, (pad) => ({
    ...pad,
    sounds: pad.sounds.map((sound) => (sound.type === 'file' ? complete(sound) : sound)),
  }));
}
