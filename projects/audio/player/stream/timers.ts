import type {Seconds} from 'ngx-audio-graph';
import {atAudioTime, outsideZone} from 'ngx-audio-graph/internal';

/** Timers by name. Setting one replaces the last of that name. */
export class Timers<Name extends string> {
  private readonly pending = new Map<Name, () => void>();

  constructor(private readonly context: BaseAudioContext) {}

  has(name: Name): boolean {
    return this.pending.has(name);
  }

  /** On the audio clock, for what is heard. */
  at(name: Name, time: Seconds, action: () => void): void {
    this.cancel(name);
    this.pending.set(name, atAudioTime(this.context, time, this.callbackFor(name, action)));
  }

  /** On the wall clock, for the network. */
  after(name: Name, delay: Seconds, action: () => void): void {
    this.cancel(name);
    const timer = outsideZone(() => setTimeout(this.callbackFor(name, action), delay * 1000));
    this.pending.set(name, () => clearTimeout(timer));
  }

  cancel(...names: Name[]): void {
    for (const name of names) {
      this.pending.get(name)?.();
      this.pending.delete(name);
    }
  }

  private callbackFor(name: Name, action: () => void): () => void {
    return () => {
      this.pending.delete(name);
      action();
    };
  }
}
