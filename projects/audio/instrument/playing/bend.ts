import {ɵautomate} from 'ngx-audio-graph';
import {QUICKEST} from './envelope';

/** A pitch wheel, and the sources that follow it. */
export class Bend {
  private cents = 0;
  private readonly sources = new Set<AudioBufferSourceNode>();

  set(cents: number): void {
    if (cents === this.cents) return;
    this.cents = cents;
    for (const {context, detune} of this.sources) {
      ɵautomate(context, detune, {value: cents, duration: QUICKEST, mode: 'linear'});
    }
  }

  /** @returns What lets it go. */
  attach(source: AudioBufferSourceNode): () => void {
    source.detune.value = this.cents;
    this.sources.add(source);
    return () => this.sources.delete(source);
  }
}
