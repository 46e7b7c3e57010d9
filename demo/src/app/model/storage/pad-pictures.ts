import {inject, Injectable, signal} from '@angular/core';
import {BoardFiles} from './board-files';

export interface Picture {
  canvas: HTMLCanvasElement;
  dataUrl: string;
}

const SIZE = 120;

/** Pads' images as small squares, for remotes and Stream Decks. */
@Injectable({providedIn: 'root'})
export class PadPictures {
  private readonly files = inject(BoardFiles);
  private readonly asked = new Set<string>();
  private readonly waiting: string[] = [];
  private readonly pictures = signal<ReadonlyMap<string, Picture>>(new Map());

  /** Reactive. It gives nothing until the image has loaded, nor for one that cannot be read: the label serves then. */
  get(path: string | null): Picture | undefined {
    if (path === null) return undefined;
    if (!this.asked.has(path)) {
      this.asked.add(path);
      if (this.waiting.push(path) === 1) void this.loadWaiting();
    }
    return this.pictures().get(path);
  }

  /** One at a time, as photos are large, and announced together, as each change sends the whole board to remotes. */
  private async loadWaiting(): Promise<void> {
    const loaded = new Map<string, Picture>();
    for (const path of this.waiting) {
      const picture = await this.load(path).catch(() => undefined);
      if (picture) loaded.set(path, picture);
    }
    this.waiting.length = 0;
    this.pictures.update((pictures) => new Map([...pictures, ...loaded]));
  }

  private async load(path: string): Promise<Picture> {
    const bitmap = await createImageBitmap(await this.files.blob(path));
    const {width, height} = bitmap;
    const side = Math.min(width, height);
    const canvas = Object.assign(document.createElement('canvas'), {width: SIZE, height: SIZE});
    canvas.getContext('2d')?.drawImage(bitmap, (width - side) / 2, (height - side) / 2, side, side, 0, 0, SIZE, SIZE);
    bitmap.close();
    return {canvas, dataUrl: canvas.toDataURL('image/webp', 0.6)};
  }
}
