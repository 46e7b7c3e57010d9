import {computed, inject, Injectable, signal} from '@angular/core';
import {BoardStore} from './board-store';
import {FADE_SECONDS, Mixer, type SoundCommand, type StartOptions, unit} from './mixer';
import type {PadPlayer, PadVoice} from './pad-player';
import type {Playback} from './playback';
import {isScene} from './queries';
import {Scenes} from './scenes';
import type {Action, Bank, Pad} from './schema';
import {SetListRunner} from './set-list-runner';

/** A sound this long is music or a bed, whose end by mistake would be missed. */
const LASTING_SECONDS = 10;

export type PressOptions = Pick<StartOptions, 'level'>;

/**
 * What presses and releases do, for every input device alike. A holder is whatever can hold one pad down: a finger,
 * a key, a MIDI note. Its name starts with its device, as in `key:KeyQ`, so that a device can let go of all at once.
 */
@Injectable({providedIn: 'root'})
export class Performer {
  private readonly store = inject(BoardStore);
  private readonly mixer = inject(Mixer);
  private readonly scenes = new Scenes(this.store, this.mixer);
  private readonly held = new Map<string, readonly Playback[]>();
  private readonly chosenBankId = signal<string | undefined>(undefined);
  private readonly masterVolume = signal(0.8);
  private readonly previewVoice = signal<PadVoice | undefined>(undefined);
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
  readonly playing = this.mixer.playing;
  /** With the scene that they belong to. */
  readonly playingPadIds = computed<ReadonlySet<string>>(
    () => new Set([this.playing().map(({padId}) => padId), this.scenes.padId() ?? []].flat()),
  );
  readonly previewing = computed(() => ['pending', 'playing'].includes(this.previewVoice()?.state() ?? ''));
  readonly setList = new SetListRunner((pad, fadeIn) => this.trigger(pad, {unheld: 'latched', fadeIn}));

  /** Until a player is attached, presses do nothing. */
  attach(player: PadPlayer | undefined): void {
    this.mixer.player = player;
  }

  press(holder: string, padId: string, {level}: PressOptions = {}): void {
    this.release(holder);
    const pad = this.store.pads().get(padId);
    if (pad) this.held.set(holder, this.byHand(this.trigger(pad, {level})));
  }

  /** Lets go of the pad that took the holder's press, whichever bank is showing by now. */
  release(holder: string): void {
    for (const playback of this.held.get(holder) ?? []) playback.release();
    this.held.delete(holder);
  }

  /** Stops what the holder's press started, because it turned out to be a swipe. */
  cancel(holder: string): void {
    for (const playback of this.held.get(holder) ?? []) playback.end(0);
    this.held.delete(holder);
  }

  releaseAll(holderPrefix = ''): void {
    for (const holder of this.held.keys()) if (holder.startsWith(holderPrefix)) this.release(holder);
  }

  /** Whether a press would do what `cancel` cannot take back: change the scene, or end a loop or a long sound. */
  isDrastic(padId: string): boolean {
    const pad = this.store.pads().get(padId);
    if (!pad || (pad.hold !== 'none' && !isScene(pad))) return false;
    const ended = [...this.mixer.chokedBy(pad), ...(pad.retrigger === 'overlap' ? [] : this.mixer.of(padId))];
    return isScene(pad) || ended.some(({loops, duration}) => loops || duration() > LASTING_SECONDS);
  }

  /** A press with no release to follow: a pad that needs holding plays once through. */
  tap(padId: string, {level}: PressOptions = {}): void {
    const pad = this.store.pads().get(padId);
    if (pad && pad.hold !== 'none' && !isScene(pad)) this.mixer.start(pad, {level, unheld: 'once'});
    else if (pad) this.byHand(this.trigger(pad, {level}));
  }

  /** `value`, from 0 to 1, is the volume for 'volume' and 'bankVolume', and the level for 'pad'. */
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
        return this.endAll(FADE_SECONDS);
      case 'pauseAll':
      case 'resumeAll':
        return this.mixer[action.type]();
      case 'togglePause':
        return this.mixer.paused() ? this.mixer.resumeAll() : this.mixer.pauseAll();
      case 'go':
      case 'back':
      case 'previous':
        return this.setList[action.type]();
      case 'volume':
        return this.setVolume(value ?? NaN);
      case 'bankVolume':
        return this.mixer.setFader(action.bankId, value ?? NaN);
    }
  }

  /** As `Mixer.control`, but the pad may be a scene. */
  control(command: SoundCommand): void {
    for (const padId of this.scenes.padsOf(command.padId)) this.mixer.control({...command, padId});
  }

  stopPad(padId: string): void {
    this.scenes.stop(padId);
    for (const playback of this.mixer.of(padId)) playback.end();
  }

  /** Plays a pad once on the monitor output alone, in place of the preview before it. */
  async preview(padId: string): Promise<void> {
    this.stopPreview();
    const turn = this.previewTurn;
    if (this.previewGate && !(await this.previewGate())) return;
    const pad = this.store.pads().get(padId);
    if (turn !== this.previewTurn || !pad?.sounds.length) return;
    this.previewVoice.set(this.mixer.player?.preview(pad, {sound: pad.sounds[0], level: 1, loop: false}));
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
    this.setList.endAll(fadeSeconds);
    this.scenes.forget();
    this.mixer.endAll(fadeSeconds);
  }

  /** Lets the cue that a pad was playing for go on with it. */
  private byHand(playbacks: Playback[]): Playback[] {
    for (const playback of playbacks) this.setList.adopt(playback);
    return playbacks;
  }

  /** Starts a pad, or does what its "Second press" says. Returns what it has set off. */
  private trigger(pad: Pad, options: StartOptions): Playback[] {
    if (isScene(pad)) return this.scenes.start(pad, options);
    const sounding = this.mixer.of(pad.id);
    if (pad.retrigger === 'stop' && sounding.some(({ending}) => !ending)) {
      for (const playback of sounding) playback.end(undefined, 'skipped');
      return [];
    }
    if (pad.retrigger === 'restart') {
      // A cue that fades out its own pad's last playing, as a crossfade does, lets that fade run.
      const isCue = options.unheld === 'latched';
      for (const playback of sounding) if (!(isCue && playback.ending)) playback.end(0);
    }
    const playback = this.mixer.start(pad, options);
    if (playback && !options.unheld) this.scenes.adopt(playback);
    return playback ? [playback] : [];
  }
}
