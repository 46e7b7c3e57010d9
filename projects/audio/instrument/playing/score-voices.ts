import type {Seconds} from 'ngx-audio-graph';
import {type ɵTapeVoice, ɵVoiceOwner} from 'ngx-audio-graph/player';

/** The voices of a score. They are made in order of time, so a new one need not be compared with all before it. */
export class ScoreVoices extends ɵVoiceOwner {
  private readonly recent = new Set<ɵTapeVoice>();

  override note(voice: ɵTapeVoice): void {
    if (voice.phase === 'pending') this.recent.add(voice);
    if (voice.phase === 'stopped' || voice.phase === 'ended') this.recent.delete(voice);
    super.note(voice);
  }

  override soundingAt(when: Seconds = 0): ɵTapeVoice[] {
    const time = Math.max(when, this.output.context.currentTime);
    for (const voice of this.recent) if (!voice.soundsAt(time)) this.recent.delete(voice);
    return [...this.recent];
  }
}
