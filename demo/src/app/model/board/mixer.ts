import {computed, effect, inject, Injectable, signal, untracked} from '@angular/core';
import {BoardStore} from './board-store';
import type {PadPlayer, PadVoice, PageSound, Rest} from './pad-player';
import {Playback} from './playback';
import {repeat} from './repeat';
import type {Pad} from './schema';
import {SoundPicker} from './sound-picker';

/** For "fade all", and for a row's fade where its pad has no longer one. */
export const FADE_SECONDS = 2;

export interface StartOptions {
  /** From 0 to 1, such as a MIDI velocity. */
  level?: number;
  /** What a pad that needs holding does with no one to hold it: play once through, or as if it needed none. */
  unheld?: 'once' | 'latched';
  /** In place of the pad's own. */
  fadeIn?: number;
  /** Of the sound to play, in place of the one whose turn it is. */
  index?: number;
}

/** What can be done to a pad that is playing. None of it edits the pad. */
export type SoundCommand = {padId: string} & (
  {type: 'pause' | 'resume' | 'stop' | 'fade'} | {type: 'seek'; position: number} | {type: 'padVolume'; volume: number}
);

export function unit(value: number): number {
  return Math.min(1, Math.max(0, value));
}

function isPaused(each: Playback | Rest): boolean {
  return each instanceof Playback ? each.paused() : each.state() === 'paused';
}

/** What is playing, and the live controls over it. */
@Injectable({providedIn: 'root'})
export class Mixer {
  private readonly store = inject(BoardStore);
  private readonly picker = new SoundPicker();
  private readonly playbacks = signal<readonly Playback[]>([]);
  private readonly rests = signal<readonly Rest[]>([]);
  private readonly underWay = computed(() => [...this.playbacks(), ...this.rests()]);
  private readonly levels = signal<ReadonlyMap<string, number>>(new Map());
  /** What "pause all" has paused, until it is resumed. */
  private readonly pausedTogether = signal<readonly (Playback | Rest)[] | undefined>(undefined);

  /** Until there is one, nothing starts. */
  player?: PadPlayer;
  readonly page = signal<PageSound | undefined>(undefined);

  /** Oldest first. */
  readonly playing = this.playbacks.asReadonly();
  /** By bank id, for the banks whose fader is not at 1. */
  readonly faders = this.levels.asReadonly();
  /** Whether anything sounds, is paused, or waits for its time. */
  readonly busy = computed(() => this.underWay().length > 0);
  /** Whether "pause all" has paused something that is still so. */
  readonly hasPausedAll = computed(() => !!this.pausedTogether()?.some(isPaused) || !!this.page()?.paused());
  /** Whether there is something to resume, and nothing left to pause. */
  readonly paused = computed(
    () => (this.busy() || this.hasPausedAll()) && this.underWay().every(isPaused) && !this.page()?.playing(),
  );

  constructor() {
    effect(() => {
      const pads = this.store.pads();
      untracked(() => {
        for (const playback of this.playing()) playback.follow(pads.get(playback.padId) ?? playback.pad);
        this.applyFaders();
      });
    });
  }

  of(padId: string): Playback[] {
    return this.playing().filter((playback) => playback.padId === padId);
  }

  start(pad: Pad, {level = 1, unheld, fadeIn, index}: StartOptions = {}): Playback | undefined {
    const {player} = this;
    if (!player || !pad.sounds.length || this.store.status() !== 'ready') return undefined;

    const hold = unheld ? 'none' : pad.hold;
    // A stream cannot be struck many times ahead of the clock, so it repeats by looping.
    const streams = pad.sounds.some((sound) => sound.type !== 'effect' && sound.stream);
    const settings = {
      level: unit(level),
      volume: this.of(pad.id).at(-1)?.volume ?? 1,
      fader: this.faderOfPad(pad.id),
      loop: hold === 'repeat' ? streams : pad.loop && unheld !== 'once',
      isHeld: hold !== 'none',
    };
    const playback = new Playback(pad, settings, (struck, strike) => player.play(struck, strike));
    if (!playback.strike(index ?? this.picker.nextIndex(pad), {fadeIn})) return undefined;

    for (const other of this.chokedBy(pad)) other.end();
    if (hold === 'repeat' && !streams) {
      const strikeAgain = (when: number): PadVoice | undefined =>
        this.store.pads().get(pad.id)?.sounds.length
          ? playback.strike(this.picker.nextIndex(playback.pad), {when})
          : undefined;
      playback.repeatUntil(repeat(pad.repeatEvery, () => player.now(), strikeAgain));
    }
    this.playbacks.update((all) => [...all, playback]);
    void playback.finished.then(() => this.playbacks.update((all) => all.filter((other) => other !== playback)));
    return playback;
  }

  chokedBy({id, choke}: Pad): Playback[] {
    return choke ? this.playing().filter(({pad}) => pad.choke === choke && pad.id !== id) : [];
  }

  /** A wait that is paused and stopped along with all the sounds. */
  rest(seconds: number): Rest | undefined {
    const rest = this.player?.rest(seconds);
    if (!rest) return undefined;
    this.rests.update((all) => [...all, rest]);
    void rest.finished.then(() => this.rests.update((all) => all.filter((other) => other !== rest)));
    return rest;
  }

  control(command: SoundCommand): void {
    const playbacks = this.of(command.padId);
    if (command.type === 'seek') return playbacks.at(-1)?.seek(command.position);
    if (command.type === 'resume') this.takeOutOfPause(playbacks);
    for (const playback of playbacks) {
      if (command.type === 'padVolume') playback.setLevels({volume: unit(command.volume)});
      else if (command.type === 'fade') playback.end(Math.max(FADE_SECONDS, playback.pad.fadeOut));
      else if (command.type === 'stop') playback.end(playback.ending ? 0 : undefined);
      else playback[command.type]();
    }
  }

  pauseAll(): void {
    const running = this.underWay().filter((each) => !isPaused(each));
    this.pausedTogether.update((paused = []) => [...paused.filter(isPaused), ...running]);
    for (const each of running) each.pause();
    this.page()?.pause();
  }

  /** It undoes "pause all", so a sound that was paused by itself stays so. With none to undo, it resumes every sound. */
  resumeAll(): void {
    const paused = this.pausedTogether() ?? this.underWay();
    this.pausedTogether.set(undefined);
    for (const each of paused) each.resume();
    this.page()?.resume();
  }

  /** Resumes a sound if it was "pause all" that paused it. */
  resumeFromPauseAll(playback: Playback): void {
    if (!this.pausedTogether()?.includes(playback)) return;
    this.takeOutOfPause([playback]);
    playback.resume();
  }

  endAll(fadeSeconds: number): void {
    this.pausedTogether.set(undefined);
    for (const rest of this.rests()) rest.stop();
    for (const playback of this.playing()) playback.end(fadeSeconds);
    this.player?.endRest(fadeSeconds);
  }

  /** From 0 to 1. */
  fader(bankId: string): number {
    return this.levels().get(bankId) ?? 1;
  }

  setFader(bankId: string, volume: number): void {
    if (!Number.isFinite(volume)) return;
    const levels = new Map(this.levels()).set(bankId, unit(volume));
    if (volume >= 1) levels.delete(bankId);
    this.levels.set(levels);
    this.applyFaders();
  }

  private takeOutOfPause(playbacks: readonly (Playback | Rest)[]): void {
    this.pausedTogether.update((paused) => paused?.filter((each) => !playbacks.includes(each)));
  }

  private faderOfPad(padId: string): number {
    return this.levels().size ? this.fader(this.store.banksByPad().get(padId)?.id ?? '') : 1;
  }

  private applyFaders(): void {
    for (const playback of this.playing()) playback.setLevels({fader: this.faderOfPad(playback.padId)});
  }
}
