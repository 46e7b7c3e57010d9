import type {Page} from 'puppeteer-core';
import type {FileSound, Pad} from '../../demo/src/app/model/board/schema';
import {saved} from '../support/boards';

/** Runs a request on a store of the app's database behind its back, such as `count()`, and gives its result. */
export function askStore<T>(page: Page, store: string, request: string) {
  return page.evaluate(`new Promise((resolve, reject) => {
    indexedDB.open('soundboard').onsuccess = ({target: {result: database}}) => {
      const transaction = database.transaction('${store}', 'readwrite');
      const request = transaction.objectStore('${store}').${request};
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      database.close();
    };
  })`) as Promise<T>;
}

export function storedFiles(page: Page) {
  return askStore<number>(page, 'files', 'count()');
}

export function putRecord(page: Page, key: string, record: object) {
  return askStore(page, 'records', `put(${JSON.stringify(record)}, '${key}')`);
}

/** The first sound of a pad, once the board is saved. */
export async function storedSound(page: Page, label: string) {
  await saved(page);
  const pads = await askStore<Pad[]>(page, 'records', 'getAll()');
  return pads.find((pad) => pad.label === label)!.sounds[0] as FileSound;
}
