import type {Seconds} from 'ngx-audio-graph';
import type {SegmentPlan, SegmentSource, VoiceAudio} from 'ngx-audio-graph/internal';
import {type SequencePart, SequenceSource} from './sequence-source';

/** Clips laid out in time. It can grow while it plays. */
export class SequenceAudio implements VoiceAudio {
  duration: Seconds = 0;
  isGrowing = false;
  readonly needsExactStart = true;
  private readonly parts: SequencePart[] = [];
  private readonly sources = new Set<SequenceSource>();

  /**
   * @param at Its place. By default it follows the last part, and overlaps that by `crossfade`.
   * @param earliest The place that playing has reached: a part that comes too late for its turn starts there.
   * @returns The place that it got.
   */
  add(audio: VoiceAudio, volume: number, at: Seconds | undefined, crossfade: Seconds, earliest: Seconds): Seconds {
    const last = this.parts.at(-1);
    const lastEnd = last ? last.time + last.audio.duration : 0;
    let fadeIn = 0;
    if (at === undefined) {
      const room = last ? Math.min(last.audio.duration - last.fadeIn, audio.duration / 2) : 0;
      at = Math.max(lastEnd - Math.min(crossfade, room), earliest);
      fadeIn = Math.max(0, lastEnd - at);
    }
    if (last) last.fadeOut = fadeIn;
    const part = {audio, time: at, volume, fadeIn};
    this.parts.push(part);
    this.duration = Math.max(this.duration, at + audio.duration);
    for (const source of this.sources) source.add(part, last);
    return at;
  }

  /** Call it after adding. */
  replan(isGrowing: boolean): void {
    this.isGrowing = isGrowing;
    for (const source of this.sources) source.update();
  }

  play(plan: SegmentPlan): SegmentSource {
    const onEnd = (): void => {
      this.sources.delete(source);
      plan.onEnd();
    };
    const source = new SequenceSource({...plan, onEnd}, this.parts, () => (this.isGrowing ? Infinity : this.duration));
    this.sources.add(source);
    source.update();
    return source;
  }
}
