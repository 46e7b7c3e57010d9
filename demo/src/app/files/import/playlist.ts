import {unicodeText} from '../archive/text';
import {baseName, comparablePath, folderOf} from '../zip/entry';

export interface Playlist {
  name?: string;
  /** Paths or URLs, as they are written. */
  tracks: string[];
}

/** Reads an M3U. The older players write it in Windows' code page. */
export function parsePlaylist(bytes: Uint8Array): Playlist {
  const text = unicodeText(bytes) ?? new TextDecoder('windows-1252').decode(bytes);
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  return {
    name: lines.map((line) => /^#PLAYLIST:\s*(.+)/i.exec(line)?.[1]).find(Boolean),
    tracks: lines.filter((line) => line && !line.startsWith('#')),
  };
}

function unescaped(track: string): string {
  try {
    return decodeURIComponent(track);
  } catch {
    return track;
  }
}

/**
 * Finds a playlist's tracks among files: by their path from the playlist, or else by their name alone, since a list
 * often comes from another computer. Of files with one name, the first counts.
 */
export function trackFinder<T>(listPath: string, files: Iterable<[string, T]>): (track: string) => T | undefined {
  const byPath = new Map<string, T>();
  const byName = new Map<string, T>();
  for (const [path, file] of [...files].reverse()) {
    byPath.set(comparablePath(path), file);
    byName.set(baseName(comparablePath(path)), file);
  }
  return (track) => {
    const paths = [track, unescaped(track)].map((spelling) => comparablePath(folderOf(listPath) + spelling));
    const matches = [...paths.map((path) => byPath.get(path)), ...paths.map((path) => byName.get(baseName(path)))];
    return matches.find((file) => file !== undefined);
  };
}
