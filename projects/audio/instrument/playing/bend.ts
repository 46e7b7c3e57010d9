import {automate, DECLICK} from 'ngx-audio-graph/internal';

/**
 * Firefox clicks when a source leaves a rate of exactly 1, because only then does it start its resampler. There, a
 * note that may be bent stays a tenth of a cent away. Other engines would lose treble by that, and are told apart by
 * the one method that Firefox lacks.
 */
function offsetFor(detune: AudioParam): number {
  return 'cancelAndHoldAtTime' in detune ? 0 : 0.1;
}

/** A pitch wheel, and the sources that follow it. */
export class Bend {
  private cents = 0;
  private readonly sources = new Set<AudioBufferSourceNode>();

  set(cents: number): void {
    if (cents === this.cents) return;
    this.cents = cents;
    for (const {context, detune} of this.sources) {
      automate(context, detune, {value: cents + offsetFor(detune), duration: DECLICK, mode: 'linear'});
    }
  }

  /** @returns What lets it go. */
  attach(source: AudioBufferSourceNode): () => void {
    source.detune.value = this.cents + offsetFor(source.detune);
    this.sources.add(source);
    return () => this.sources.delete(source);
  }
}
