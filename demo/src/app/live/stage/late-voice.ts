import {signal} from '@angular/core';
import type {PadVoice, Strike} from '../../model/board/pad-player';

/** Stands in for the voice of a pad that was pressed before its audio had been found, and keeps the wishes for it. */
export class LateVoice implements PadVoice {
  private readonly voice = signal<PadVoice | undefined>(undefined);
  private readonly wished = signal<'pending' | 'paused' | 'stopped'>('pending');
  private resolve!: () => void;

  readonly finished = new Promise<void>((resolve) => (this.resolve = resolve));

  constructor(
    found: Promise<unknown>,
    private strike: Strike,
    start: (strike: Strike) => PadVoice | undefined,
  ) {
    void found.then(() => {
      const voice = this.wished() === 'stopped' ? undefined : start(this.strike);
      this.voice.set(voice);
      if (!voice) return this.stop();
      if (this.wished() === 'paused') voice.pause();
      void voice.finished.then(this.resolve);
    });
  }

  get volume(): number {
    return this.strike.level;
  }

  set volume(level: number) {
    this.strike = {...this.strike, level};
    const voice = this.voice();
    if (voice) voice.volume = level;
  }

  get loop(): boolean {
    return this.strike.loop;
  }

  set loop(loop: boolean) {
    this.strike = {...this.strike, loop};
    const voice = this.voice();
    if (voice) voice.loop = loop;
  }

  state(): ReturnType<PadVoice['state']> {
    return this.voice()?.state() ?? this.wished();
  }

  position(): number {
    return this.voice()?.position() ?? this.strike.offset ?? 0;
  }

  duration(): number {
    return this.voice()?.duration() ?? 0;
  }

  pause(): void {
    if (this.wished() === 'pending') this.wished.set('paused');
    this.voice()?.pause();
  }

  resume(): void {
    if (this.wished() === 'paused') this.wished.set('pending');
    this.voice()?.resume();
  }

  seek(offset: number): void {
    this.strike = {...this.strike, offset};
    this.voice()?.seek(offset);
  }

  stop(): void {
    const voice = this.voice();
    if (voice) return voice.stop();
    this.wished.set('stopped');
    this.resolve();
  }

  fadeOut(seconds: number): void {
    const voice = this.voice();
    if (voice) voice.fadeOut(seconds);
    else this.stop();
  }
}
