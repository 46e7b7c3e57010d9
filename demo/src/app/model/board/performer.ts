import {computed, inject, Injectable, signal} from '@angular/core';
import {BoardStore} from './board-store';
import type {PadPlayer, PadVoice} from './pad-player';
import {Playback} from './playback';
import {repeat} from './repeat';
import type {Action, Bank, Pad} from './schema';
import {SetListRunner} from './set-list-runner';
import {SoundPicker} from './sound-picker';

export const FADE_ALL_SECONDS = 2;

export interface PressOptions {
  /** From 0 to 1, such as a MIDI velocity. */
  level?: number;
}

function unit(value: number): number {
  return Math.min(1, Math.max(0, value));
}

/**
 * What presses and releases do, for every input device alike. A holder is whatever can hold one pad down: a finger,
 * a key, a MIDI note. Its name starts with its device, as in `key:KeyQ`, so that a device can let go of all at once.
 */
@Injectable({providedIn: 'root'})
export class Performer {
  private readonly store = inject(BoardStore);
  private readonly picker = new SoundPicker();
  private readonly held = new Map<string, Playback>();
  private readonly playbacks = signal<readonly Playback[]>([]);
  private readonly chosenBankId = signal<string | undefined>(undefined);
  private readonly masterVolume = signal(0.8);
  private readonly previewVoice = signal<PadVoice | undefined>(undefined);
  private player?: PadPlayer;
  private previewTurn = 0;

  /** Asked before each preview, which plays only if the answer is yes. */
  previewGate?: () => Promise<boolean>;

  /** The banks that are not hidden. */
  readonly banks = computed(() => this.store.banks().filter((bank) => !bank.hidden));
  readonly activeBank = computed<Bank | undefined>(
    () => this.banks().find(({id}) => id === this.chosenBankId()) ?? this.banks().at(0),
  );
  /** From 0 to 1. */
  readonly volume = this.masterVolume.asReadonly();
  /** Oldest first. */
  readonly playing = this.playbacks.asReadonly();
  readonly playingPadIds = computed<ReadonlySet<string>>(() => new Set(this.playing().map(({pad}) => pad.id)));
  readonly previewing = computed(() => ['pending', 'playing'].includes(this.previewVoice()?.state() ?? ''));
  readonly setList = new SetListRunner(
    computed(() => this.store.board().setLists),
    (padId) => {
      const pad = this.store.pads().get(padId);
      return pad && this.start({...pad, hold: 'none'}, 1);
    },
  );

  /** Until a player is attached, presses do nothing. */
  attach(player: PadPlayer | undefined): void {
    this.player = player;
  }

  press(holder: string, padId: string, {level = 1}: PressOptions = {}): void {
    this.release(holder);
    const pad = this.store.pads().get(padId);
    if (!pad) return;

    const sounding = this.playing().filter((playback) => playback.pad.id === padId);
    if (pad.retrigger === 'stop' && sounding.some(({ending}) => !ending)) return this.stopPad(padId);
    if (pad.retrigger === 'restart') for (const playback of sounding) playback.end(0);

    const playback = this.start(pad, unit(level));
    if (playback) this.held.set(holder, playback);
  }

  /** Lets go of the pad that took the holder's press, whichever bank is showing by now. */
  release(holder: string): void {
    this.held.get(holder)?.release();
    this.held.delete(holder);
  }

  releaseAll(holderPrefix = ''): void {
    for (const holder of this.held.keys()) if (holder.startsWith(holderPrefix)) this.release(holder);
  }

  /** A press with no release to follow: a pad that needs holding plays once through. */
  tap(padId: string, {level = 1}: PressOptions = {}): void {
    const pad = this.store.pads().get(padId);
    if (pad && pad.hold !== 'none') this.start({...pad, hold: 'none', loop: false}, unit(level));
    else this.press('tap', padId, {level});
  }

  /** `value`, from 0 to 1, is the volume for 'volume' and the level for 'pad'. */
  perform(action: Action, value?: number): void {
    switch (action.type) {
      case 'pad':
        return this.tap(action.padId, {level: value});
      case 'nextBank':
        return this.stepBank(1);
      case 'previousBank':
        return this.stepBank(-1);
      case 'stopAll':
        return this.endAll(0);
      case 'fadeAll':
        return this.endAll(FADE_ALL_SECONDS);
      case 'go':
        return this.setList.go();
      case 'volume':
        return this.setVolume(value ?? this.volume());
    }
  }

  stopPad(padId: string): void {
    for (const playback of this.playing()) if (playback.pad.id === padId) playback.end();
  }

  /** Plays a pad once on the monitor output alone, in place of the preview before it. */
  async preview(padId: string): Promise<void> {
    this.stopPreview();
    const turn = this.previewTurn;
    if (this.previewGate && !(await this.previewGate())) return;
    const pad = this.store.pads().get(padId);
    if (turn !== this.previewTurn || !pad?.sounds.length) return;
    this.previewVoice.set(this.player?.preview(pad, {sound: pad.sounds[0], level: 1, loop: false}));
  }

  stopPreview(): void {
    this.previewTurn++;
    this.previewVoice()?.stop();
  }

  setVolume(volume: number): void {
    if (Number.isFinite(volume)) this.masterVolume.set(unit(volume));
  }

  selectBank(bankId: string): void {
    this.chosenBankId.set(bankId);
  }

  private stepBank(step: number): void {
    const banks = this.banks();
    const active = this.activeBank();
    if (active) this.selectBank(banks[(banks.indexOf(active) + step + banks.length) % banks.length].id);
  }

  private endAll(fadeSeconds: number): void {
    this.stopPreview();
    for (const playback of this.playing()) playback.end(fadeSeconds);
    this.player?.endRest(fadeSeconds);
  }

  private start(pad: Pad, level: number): Playback | undefined {
    const {player} = this;
    if (!player || !pad.sounds.length || this.store.status() !== 'ready') return undefined;

    // A stream cannot be struck many times ahead of the clock, so it repeats by looping.
    const streams = pad.sounds.some((sound) => sound.type !== 'effect' && sound.stream);
    const repeats = pad.hold === 'repeat' && !streams;
    const loop = pad.hold === 'repeat' ? streams : pad.loop;
    const strike = (when?: number): PadVoice | undefined =>
      player.play(pad, {sound: this.picker.next(pad), level, loop, when});

    const voice = strike();
    if (!voice) return undefined;
    this.choke(pad);
    const playback = new Playback(pad, voice);
    if (repeats) {
      const strikeAgain = (when: number): PadVoice | undefined => {
        const next = this.store.pads().has(pad.id) ? strike(when) : undefined;
        if (next) playback.add(next);
        return next;
      };
      playback.repeatUntil(repeat(pad.repeatEvery, () => player.now(), strikeAgain));
    }
    this.playbacks.update((all) => [...all, playback]);
    void playback.finished.then(() => this.playbacks.update((all) => all.filter((other) => other !== playback)));
    return playback;
  }

  private choke({id, choke}: Pad): void {
    if (!choke) return;
    for (const other of this.playing()) if (other.pad.choke === choke && other.pad.id !== id) other.end();
  }
}
