import {signal} from '@angular/core';
import type {PadVoice} from '../../model/board/pad-player';

/** Stands in for the voice of a pad that was pressed before its audio had been found. A stop meanwhile cancels it. */
export class LateVoice implements PadVoice {
  private readonly voice = signal<PadVoice | undefined>(undefined);
  private readonly cancelled = signal(false);
  private resolve!: () => void;

  readonly finished = new Promise<void>((resolve) => (this.resolve = resolve));

  constructor(found: Promise<unknown>, start: () => PadVoice | undefined) {
    void found.then(() => {
      const voice = this.cancelled() ? undefined : start();
      this.voice.set(voice);
      if (voice) void voice.finished.then(this.resolve);
      else this.stop();
    });
  }

  state(): ReturnType<PadVoice['state']> {
    return this.voice()?.state() ?? (this.cancelled() ? 'stopped' : 'pending');
  }

  position(): number {
    return this.voice()?.position() ?? 0;
  }

  duration(): number {
    return this.voice()?.duration() ?? 0;
  }

  stop(): void {
    const voice = this.voice();
    if (voice) return voice.stop();
    this.cancelled.set(true);
    this.resolve();
  }

  fadeOut(seconds: number): void {
    const voice = this.voice();
    if (voice) voice.fadeOut(seconds);
    else this.stop();
  }
}
