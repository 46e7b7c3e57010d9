import {labelFrom} from '../../files/import/labels';
import {colorAt} from '../../model/board/colors';
import {columnsFor, createBank, createPad, urlSound} from '../../model/board/create';
import type {Bank, Pad} from '../../model/board/schema';
import {shouldStream} from '../../model/board/streaming';
import {serverUrl} from './connection';
import type {FolderBank, FolderSound} from './protocol';

function folderPad(sound: FolderSound, index: number, token: string): Pad {
  const url = serverUrl(`sounds/${sound.path.split('/').map(encodeURIComponent).join('/')}`, token);
  // Decoded sounds are cached by URL, so a file that has changed needs a new one.
  url.search += `&version=${sound.modified}-${sound.size}`;
  const stream = shouldStream({name: sound.path, size: sound.size});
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
