import {inject, Injectable} from '@angular/core';
import {PUBLISHED} from '../../common/browser/published';
import {SAMPLES_FOLDER} from '../board/starter';
import type {StoredFiles} from './stored-files';

export type FileShelf = Pick<StoredFiles, 'getFile' | 'hasFile' | 'addFile' | 'deleteFile'>;

function shelfInMemory(): FileShelf {
  const files = new Map<string, Blob>();
  return {
    getFile: async (path) => files.get(path),
    hasFile: async (path) => files.has(path),
    addFile: async (path, file) => void files.set(path, file),
    deleteFile: async (path) => void files.delete(path),
  };
}

/** The audio and images that pads name by path. A file never changes once it is stored. */
@Injectable({providedIn: 'root'})
export class BoardFiles {
  private readonly published = inject(PUBLISHED);
  /** The loader caches by identity, so a path must always give the same Blob. */
  private readonly blobs = new Map<string, Promise<Blob>>();
  private shelf = shelfInMemory();

  /** Until this is called, files are kept in memory. */
  keepIn(shelf: FileShelf): void {
    this.shelf = shelf;
  }

  /** The URL of a file that the site itself serves, or else the stored file. */
  async source(path: string): Promise<string | Blob> {
    return this.isServed(path) ? this.urlOf(path) : this.stored(path);
  }

  async blob(path: string): Promise<Blob> {
    if (!this.isServed(path)) return this.stored(path);
    const response = await fetch(this.urlOf(path));
    if (!response.ok) throw new Error(`${path} could not be fetched: the server answered ${response.status}.`);
    return response.blob();
  }

  async has(path: string): Promise<boolean> {
    return this.isServed(path) || this.shelf.hasFile(path);
  }

  async add(path: string, file: Blob): Promise<void> {
    await this.shelf.addFile(path, file);
    // If the browser erased an earlier copy, that one's Blob can no longer be read.
    this.blobs.delete(path);
  }

  delete(path: string): Promise<void> {
    this.blobs.delete(path);
    return this.shelf.deleteFile(path);
  }

  /** Lets go of files that have been deleted: the browser frees their space only once nothing holds them. */
  forget(paths: readonly string[]): void {
    for (const path of paths) this.blobs.delete(path);
  }

  /** Whether the site itself serves the file, as it does the starter board's samples. */
  isServed(path: string): boolean {
    return this.published || (path.startsWith(SAMPLES_FOLDER) && /^\w+\.flac$/.test(path.slice(SAMPLES_FOLDER.length)));
  }

  private urlOf(path: string): string {
    return `./${path.split('/').map(encodeURIComponent).join('/')}`;
  }

  private stored(path: string): Promise<Blob> {
    let blob = this.blobs.get(path);
    if (!blob) {
      blob = this.shelf.getFile(path).then((file) => {
        if (file) return file;
        throw new Error('Its file is missing from this browser’s storage. Edit the pad and add the file again.');
      });
      this.blobs.set(path, blob);
      blob.catch(() => this.blobs.delete(path));
    }
    return blob;
  }
}
