import {newId} from '../board/ids';

export type FileFolder = 'audio' | 'images';

/** A static host must never serve one of a board's files as a page or a script, so other extensions become `.bin`. */
const EXTENSIONS: Record<FileFolder, RegExp> = {
  audio: /\.(wav|mp3|flac|ogg|oga|opus|m4a|aac|mp4|webm|weba|mka|mkv|mov)$/i,
  images: /\.(png|jpe?g|webp|gif|avif)$/i,
};

/** A path that holds nothing of the user's text but a known extension. */
export function newPath(folder: FileFolder, fileName: string): string {
  return `${folder}/${newId()}${EXTENSIONS[folder].exec(fileName)?.[0].toLowerCase() ?? '.bin'}`;
}

/** Whether a path means the same, and stays in its folder, in any zip tool, file system and URL. */
export function isSafePath(folder: FileFolder, path: string): boolean {
  const plain = new RegExp(`^${folder}/(?!(con|prn|aux|nul|com\\d|lpt\\d)\\.)[a-z0-9_-]{1,80}\\.[a-z0-9]+$`);
  return plain.test(path) && (path.endsWith('.bin') || EXTENSIONS[folder].test(path));
}
