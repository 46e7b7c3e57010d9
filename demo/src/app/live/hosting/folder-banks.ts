import {labelFrom} from '../../files/import/labels';
import {colorAt} from '../../model/board/colors';
import {columnsFor, createBank, createPad, urlSound} from '../../model/board/create';
import type {Bank, Pad} from '../../model/board/schema';
import {serverUrl} from './connection';
import type {FolderBank, FolderSound} from './protocol';

const MEGABYTE = 1024 * 1024;

/** Only the size is known, so "long" is what that size holds in about a minute. */
function isLong({path, size}: FolderSound): boolean {
  return size > (/\.(wave?|aif[fc]?|caf)$/i.test(path) ? 10 : /\.flac$/i.test(path) ? 5 : 1) * MEGABYTE;
}

function folderPad(sound: FolderSound, index: number, token: string): Pad {
  const url = serverUrl(`sounds/${sound.path.split('/').map(encodeURIComponent).join('/')}`, token);
  // Decoded sounds are cached by URL, so a file that has changed needs a new one.
  url.search += `&version=${sound.modified}-${sound.size}`;
  const stream = isLong(sound);
  return createPad({
    id: `folder:${sound.path}`,
    label: labelFrom(sound.path),
    color: colorAt(index),
    retrigger: stream ? 'stop' : 'restart',
    sounds: [urlSound(url.href, {name: sound.path, stream})],
  });
}

/** The server's folder as banks. Ids come from paths, so that bindings and scripts outlive a restart. */
export function folderBanks(folder: readonly FolderBank[], token: string): Bank[] {
  return folder.map(({path, name, sounds}) =>
    createBank({
      id: `folder:${path}/`,
      name,
      columns: columnsFor(sounds.length),
      pads: sounds.map((sound, index) => folderPad(sound, index, token)),
    }),
  );
}
