/** A file in a zip or in a dropped folder. */
export interface Entry {
  /** With forward slashes. */
  path: string;
  /** As declared, which a zip may lie about. */
  size: number;
  read(): Promise<Blob>;
}

const CLUTTER = /(^|\/)(\.[^./][^/]*|__MACOSX|Thumbs\.db|desktop\.ini|Icon\r|[^/]*\.(asd|reapeaks|pkf|sfk))(\/|$)/i;

/** Whether a path is something that a file manager or an audio editor left beside the user's files. */
export function isClutter(path: string): boolean {
  return CLUTTER.test(path);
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
