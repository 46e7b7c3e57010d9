import type {Pad} from './schema';

/** Chooses which of a pad's sounds plays next: in turn, or at random but never the same one twice running. */
export class SoundPicker {
  private readonly last = new Map<string, number>();

  nextIndex({id, sounds, pick}: Pad): number {
    const last = this.last.get(id);
    const choices = last === undefined ? sounds.length : sounds.length - 1;
    const skip = pick === 'random' ? Math.floor(Math.random() * choices) : 0;
    const index = ((last ?? -1) + 1 + skip) % sounds.length;
    this.last.set(id, index);
    return index;
  }
}
