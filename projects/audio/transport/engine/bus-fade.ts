import type {AudioParamAutomationMode, Seconds} from 'ngx-audio-graph';
import {type PlayerVoice, Timeline, toMoves} from 'ngx-audio-graph/internal';

interface Fade {
  readonly to: number;
  readonly mode: AudioParamAutomationMode;
  readonly start: Seconds;
  readonly end: Seconds;
}

/** A bus fades the voices that it has. This hands its fades on to those that a transport makes later. */
export class BusFade {
  private readonly level = new Timeline(1);
  /** In order. Each takes over from the one before. */
  private fades: Fade[] = [];

  /** @throws If a value is wrong. */
  add(start: Seconds, to: number, duration: Seconds, mode: AudioParamAutomationMode, now: Seconds): void {
    this.level.replace(start, toMoves({value: to, duration, mode})).forget(now);
    const earlier = this.fadesFrom(now).filter((fade) => fade.start < start);
    this.fades = [...earlier, {to, mode, start, end: start + Number(duration)}];
  }

  /** Lets a voice join the fades where they are at the voice's start. */
  join(voice: PlayerVoice, when: Seconds): void {
    const from = this.level.valueAt(when);
    if (from !== 1) voice.fade(from, 0);
    for (const {to, mode, start, end} of this.fadesFrom(when)) {
      if (end > when) voice.fade(to, end - Math.max(start, when), mode, start);
    }
  }

  /** The last fade that has begun by a time, and those after it. */
  private fadesFrom(time: Seconds): Fade[] {
    return this.fades.slice(
      Math.max(
        0,
        this.fades.findLastIndex(({start}) => start <= time),
      ),
    );
  }
}
