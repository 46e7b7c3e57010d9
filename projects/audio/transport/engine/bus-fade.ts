import type {AudioParamAutomationMode, Seconds} from 'ngx-audio-graph';
import {type PlayerVoice, Timeline, toMoves} from 'ngx-audio-graph/internal';

/** A bus fades the voices that it has. This hands its fades on to those that a transport makes later. */
export class BusFade {
  private readonly level = new Timeline(1);
  private last?: {readonly to: number; readonly end: Seconds; readonly mode: AudioParamAutomationMode};

  /** @throws If the value is wrong. */
  start(time: Seconds, to: number, duration: Seconds, mode: AudioParamAutomationMode): void {
    this.level.replace(time, toMoves({value: to, duration, mode}));
    this.last = {to, end: time + Number(duration), mode};
  }

  /** Lets a voice join the fade where that is at the voice's start. */
  join(voice: PlayerVoice, when: Seconds): void {
    const {last} = this;
    const from = this.level.valueAt(when);
    if (from !== 1) voice.fade(from, 0);
    if (last && last.end > when) voice.fade(last.to, last.end - when, last.mode);
  }
}
