import type {Page} from 'puppeteer-core';
import {saved} from './boards';

/** A document of the site in which the app does not run. */
const BLANK = '/icons/icon.svg';

/** Runs in the page: `keep` copies the site's storage into a database of its own, and `restore` copies it back. */
const STORAGE = `
  const result = (request) => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  async function inStore(databaseName, storeName, work) {
    const opening = indexedDB.open(databaseName);
    opening.onupgradeneeded = () => opening.result.createObjectStore(storeName);
    const database = await result(opening);
    try {
      const transaction = database.transaction(storeName, 'readwrite');
      const committed = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
      return (await Promise.all([work(transaction.objectStore(storeName)), committed]))[0];
    } finally {
      database.close();
    }
  }
  async function keep() {
    const database = await result(indexedDB.open('soundboard'));
    database.close();
    const stores = {};
    for (const name of database.objectStoreNames) {
      stores[name] = await inStore('soundboard', name, (store) =>
        Promise.all([result(store.getAllKeys()), result(store.getAll())]));
    }
    await inStore('checkpoint', 'kept', (store) => store.put({stores, local: {...localStorage}}, 'all'));
  }
  async function restore() {
    const {stores, local} = await inStore('checkpoint', 'kept', (store) => result(store.get('all')));
    for (const [name, [keys, values]] of Object.entries(stores)) {
      await inStore('soundboard', name, (store) => {
        store.clear();
        keys.forEach((key, index) => store.put(values[index], key));
      });
    }
    sessionStorage.clear();
    localStorage.clear();
    Object.assign(localStorage, local);
  }`;

export type Checkpoint = Awaited<ReturnType<typeof checkpoint>>;

/**
 * Notes what the soundboard in a tab has stored, so that each test can start from that. This takes a third of the time
 * of a clean profile and an import.
 */
export async function checkpoint(page: Page) {
  const [url, viewport] = [page.url(), page.viewport()];
  const leave = () => page.goto(new URL(BLANK, url).href);
  const run = (name: 'keep' | 'restore') => page.evaluate(`(() => {${STORAGE}; return ${name}();})()`);

  // The app asks before it is left with a change that it has not saved yet.
  page.on('dialog', (dialog) => void dialog.accept());
  await saved(page);
  await leave();
  await run('keep');

  return {
    /** Loads the app anew, with what it had stored and nothing else. */
    async restore() {
      await page.bringToFront();
      await leave();
      await run('restore');
      await page.setViewport(viewport);
      await page.goto(url);
      await saved(page);
    },
  };
}
