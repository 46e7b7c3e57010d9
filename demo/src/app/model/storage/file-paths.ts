import {AUDIO_FILE, IMAGE_FILE} from '../board/extensions';
import {newId} from '../board/ids';

export type FileFolder = 'audio' | 'images';

/** A static host must never serve one of a board's files as a page or a script, so other extensions become `.bin`. */
const EXTENSIONS: Record<FileFolder, RegExp> = {audio: AUDIO_FILE, images: IMAGE_FILE};

/** A path that holds nothing of the user's text but a known extension. */
export function newPath(folder: FileFolder, fileName: string): string {
  return `${folder}/${newId()}${EXTENSIONS[folder].exec(fileName)?.[0].toLowerCase() ?? '.bin'}`;
}

/** Whether a path means the same, and stays in its folder, in any zip tool, file system and URL. */
export function isSafePath(folder: FileFolder, path: string): boolean {
  const plain = new RegExp(`^${folder}/(?!(con|prn|aux|nul|com\\d|lpt\\d)\\.)[a-z0-9_-]{1,80}\\.[a-z0-9]+$`);
  return plain.test(path) && (path.endsWith('.bin') || EXTENSIONS[folder].test(path));
}

/** Whether `newPath` made it. Such a path names the same file on every board, which `audio/horn.wav` does not. */
export function isUniquePath(path: string): boolean {
  return /^(audio|images)\/[0-9a-f]{16}\.\w+$/.test(path);
}
