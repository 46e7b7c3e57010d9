import {AUDIO_FILE} from '../../model/board/extensions';

/** A file in a zip or in a dropped folder. */
export interface Entry {
  /** With forward slashes. */
  path: string;
  /** `read` gives no more than this. */
  size: number;
  read(): Promise<Blob>;
}

const CLUTTER = /^(\._.*|__MACOSX|Thumbs\.db|desktop\.ini|Icon\r|.*\.(asd|reapeaks|pkf|sfk|cue|lrc|nfo|sfv))$/is;
/** As programs name what they hide. ".38 Special" is a user's name. */
const HIDDEN = /^\.[a-z]/i;

/** Whether a path is something that a file manager, an audio editor or a CD ripper left beside the user's files. */
export function isClutter(path: string): boolean {
  return path.split('/').some((name) => CLUTTER.test(name) || (HIDDEN.test(name) && !AUDIO_FILE.test(name)));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its closing slash, or '' at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.\w{1,5}$/, '');
}

/** With forward slashes, which some Windows tools do not write, and with `.` and `..` worked out. */
export function tidyPath(path: string): string {
  const names: string[] = [];
  for (const name of path.split(/[/\\]/)) {
    if (name === '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return names.join('/');
}

/** macOS stores accents apart from their letters, and it and Windows ignore case. */
export function comparablePath(path: string): string {
  return tidyPath(path).normalize().toLowerCase();
}
