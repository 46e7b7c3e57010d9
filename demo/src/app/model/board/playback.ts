import {computed, signal, type WritableSignal} from '@angular/core';
import type {PadVoice, Strike} from './pad-player';
import type {Pad} from './schema';

/** A voice that takes over in mid-wave fades in for this long, so that it does not click. */
const TAKE_OVER_SECONDS = 0.01;

/**
 * How a playback came to its end. 'failed' is a stop that nobody asked for, as of a file that cannot load. 'skipped' is a
 * second press of its pad.
 */
export type Outcome = 'ended' | 'failed' | 'skipped' | 'stopped';

export interface PlaybackSettings {
  /** From 0 to 1, such as a MIDI velocity. */
  level: number;
  /** The row's own volume, and its bank's fader. */
  volume: number;
  fader: number;
  loop: boolean;
  /** Whether a release ends it. */
  isHeld: boolean;
}

/** What one press set off: one voice, or a run of them while a repeating pad is held. */
export class Playback {
  private readonly voices = signal<readonly PadVoice[]>([]);
  private readonly current: WritableSignal<Pad>;
  private readonly settings: WritableSignal<PlaybackSettings>;
  private readonly soundIndex = signal(0);
  private resolve!: (outcome: Outcome) => void;
  private stopRepeating?: () => void;
  private interrupted?: 'skipped' | 'stopped';

  readonly padId: string;
  /** Set once nothing sounds any more. */
  isOver = false;
  /** Resolves when nothing sounds any more, with how that came about. */
  readonly finished = new Promise<Outcome>((resolve) => (this.resolve = resolve));
  readonly position = computed(() => this.voices()[0]?.position() ?? 0);
  readonly duration = computed(() => this.voices()[0]?.duration() ?? 0);
  readonly paused = computed(() => this.voices()[0]?.state() === 'paused');

  constructor(
    pad: Pad,
    settings: PlaybackSettings,
    private readonly play: (pad: Pad, strike: Strike) => PadVoice | undefined,
  ) {
    this.padId = pad.id;
    this.current = signal(pad);
    this.settings = signal(settings);
  }

  /** As last edited. */
  get pad(): Pad {
    return this.current();
  }

  /** Which of the pad's sounds was struck last. */
  get index(): number {
    return this.soundIndex();
  }

  get volume(): number {
    return this.settings().volume;
  }

  get loops(): boolean {
    return this.settings().loop;
  }

  /** Whether it has been told to stop, though it may still be fading. */
  get ending(): boolean {
    return !!this.interrupted;
  }

  private get gain(): number {
    const {level, volume, fader} = this.settings();
    return level * volume * fader;
  }

  /** Starts a voice of the pad's sound at `index`. */
  strike(index: number, timing?: Pick<Strike, 'when' | 'offset' | 'fadeIn'>): PadVoice | undefined {
    const voice = this.play(this.pad, {sound: this.pad.sounds[index], level: this.gain, loop: this.loops, ...timing});
    if (!voice) return undefined;
    this.soundIndex.set(index);
    this.voices.update((voices) => [...voices, voice]);
    void voice.finished.then(() => {
      this.forget(voice);
      this.settle(voice.state() === 'ended' ? 'ended' : 'failed');
    });
    return voice;
  }

  /** Keeps the playback alive between repeats, until `stop` has been called by a release or by its end. */
  repeatUntil(stop: () => void): void {
    this.stopRepeating = stop;
  }

  setLevels(levels: Partial<Pick<PlaybackSettings, 'volume' | 'fader'>>): void {
    const before = this.gain;
    this.settings.update((settings) => ({...settings, ...levels}));
    if (this.gain !== before) for (const voice of this.voices()) voice.volume = this.gain;
  }

  /** Takes up an edit of the pad. The stage itself follows its volume, pan, speed and effects. */
  follow(pad: Pad): void {
    const before = this.pad;
    this.current.set(pad);
    if (pad === before || pad.hold === 'repeat' || this.interrupted) return;
    if (pad.loop !== before.loop) {
      this.settings.update((settings) => ({...settings, loop: pad.loop}));
      for (const voice of this.voices()) voice.loop = pad.loop;
    }
    // The sound that plays may no longer be the one at its index.
    if (pad.sounds.length !== before.sounds.length || this.index >= pad.sounds.length) return;
    const [was, is] = [before.sounds[this.index], pad.sounds[this.index]];
    if (is.start === was.start && is.end === was.end && pad.fadeOut === before.fadeOut) return;
    const place = was.start + this.position();
    const isPast = place >= (is.end ?? Infinity);
    this.takeOver(isPast && this.loops ? 0 : Math.max(0, place - is.start));
  }

  pause(): void {
    this.endRepeats();
    for (const voice of this.voices()) voice.pause();
  }

  resume(): void {
    for (const voice of this.voices()) voice.resume();
  }

  seek(seconds: number): void {
    this.voices()[0]?.seek(seconds);
  }

  /** The pad's holder lets go. */
  release(): void {
    if (this.stopRepeating) this.endRepeats();
    else if (this.settings().isHeld) this.end();
  }

  end(fadeSeconds: number = this.pad.fadeOut, why: 'skipped' | 'stopped' = 'stopped'): void {
    if (this.interrupted !== 'stopped') this.interrupted = why;
    this.endRepeats();
    for (const voice of this.voices()) {
      if (fadeSeconds > 0 && voice.state() === 'playing') voice.fadeOut(fadeSeconds);
      else voice.stop();
    }
  }

  /** A voice keeps the trim and the fade out that it started with, so a new one goes on from its place. */
  private takeOver(offset: number): void {
    const [old, wasPaused] = [this.voices().at(0), this.paused()];
    const voice = old && this.strike(this.index, {offset, fadeIn: TAKE_OVER_SECONDS});
    if (!voice) return;
    if (wasPaused) voice.pause();
    old.stop();
    this.forget(old);
  }

  private forget(voice: PadVoice): void {
    this.voices.update((voices) => voices.filter((other) => other !== voice));
  }

  private endRepeats(): void {
    this.stopRepeating?.();
    this.stopRepeating = undefined;
    this.settle('stopped');
  }

  private settle(outcome: Outcome): void {
    if (this.voices().length || this.stopRepeating) return;
    this.isOver = true;
    this.resolve(this.interrupted ?? outcome);
  }
}
