import type {StreamDeckButtonControlDefinition, StreamDeckWeb} from '@elgato-stream-deck/webhid';
import {drawFace, isSameFace, type KeyFace, rgbOf} from './key-face';

export type Key = StreamDeckButtonControlDefinition;

/** Sends faces to a deck. USB is slow, so it sends only those that differ, and skips any that is already outdated. */
export class DeckPainter {
  private readonly shown = new Map<Key, KeyFace>();
  private wanted: ReadonlyMap<Key, KeyFace> = new Map();
  private busy = false;

  constructor(
    private readonly deck: StreamDeckWeb,
    /** Told how each round of painting went. */
    private readonly onResult: (failed: boolean) => void,
  ) {}

  show(faces: ReadonlyMap<Key, KeyFace>): void {
    this.wanted = faces;
    if (!this.busy) void this.paint();
  }

  private async paint(): Promise<void> {
    this.busy = true;
    try {
      for (let next = this.outdated(); next; next = this.outdated()) {
        const [key, face] = next;
        if (key.feedbackType === 'rgb') await this.deck.fillKeyColor(key.index, ...rgbOf(face.color));
        else if (key.feedbackType === 'lcd') {
          await this.deck.fillKeyBuffer(key.index, drawFace(face, key.pixelSize), {format: 'rgba'});
        }
        this.shown.set(key, face);
      }
      this.onResult(false);
    } catch {
      this.onResult(true);
    } finally {
      this.busy = false;
    }
  }

  private outdated(): [Key, KeyFace] | undefined {
    return [...this.wanted].find(([key, face]) => !isSameFace(face, this.shown.get(key)));
  }
}
