import {computed, signal} from '@angular/core';
import type {PadVoice} from './pad-player';
import type {Pad} from './schema';

/** What one press set off: one voice, or a run of them while a repeating pad is held. */
export class Playback {
  private readonly voices = signal<readonly PadVoice[]>([]);
  private resolve!: (playedOut: boolean) => void;
  private stopRepeating?: () => void;
  private interrupted = false;

  /** Resolves when nothing sounds any more, with whether the sound ran to its end. */
  readonly finished = new Promise<boolean>((resolve) => (this.resolve = resolve));
  readonly position = computed(() => this.voices()[0]?.position() ?? 0);
  readonly duration = computed(() => this.voices()[0]?.duration() ?? 0);
  /** From 0 to 1. A stream of unknown length stays at 0. */
  readonly progress = computed(() => (this.duration() > 0 ? Math.min(1, this.position() / this.duration()) : 0));

  constructor(
    readonly pad: Pad,
    first: PadVoice,
  ) {
    this.add(first);
  }

  /** Whether it has been told to stop, though it may still be fading. */
  get ending(): boolean {
    return this.interrupted;
  }

  add(voice: PadVoice): void {
    this.voices.update((voices) => [...voices, voice]);
    void voice.finished.then(() => {
      this.voices.update((voices) => voices.filter((other) => other !== voice));
      this.settle(voice.state() === 'ended');
    });
  }

  /** Keeps the playback alive between repeats, until `stop` has been called by a release or by its end. */
  repeatUntil(stop: () => void): void {
    this.stopRepeating = stop;
  }

  /** The pad's holder lets go. */
  release(): void {
    if (this.stopRepeating) this.endRepeats();
    else if (this.pad.hold !== 'none') this.end();
  }

  end(fadeSeconds: number = this.pad.fadeOut): void {
    this.interrupted = true;
    this.endRepeats();
    for (const voice of this.voices()) {
      if (fadeSeconds > 0 && voice.state() === 'playing') voice.fadeOut(fadeSeconds);
      else voice.stop();
    }
  }

  private endRepeats(): void {
    this.stopRepeating?.();
    this.stopRepeating = undefined;
    this.settle(false);
  }

  private settle(playedOut: boolean): void {
    if (!this.voices().length && !this.stopRepeating) this.resolve(playedOut && !this.interrupted);
  }
}
