import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import {WebAudioDestination, WebAudioParamPipe} from 'ngx-audio-graph';
import {WebAudioReverb} from 'ngx-audio-graph/effects';
import {MidiService, type NoteEvent, type Preset, type Score, WebAudioInstrument} from 'ngx-audio-graph/instrument';
import {Notices} from '../../common/messages/notices';
import {KeyNames} from '../../common/ui/key-names';
import {FileDrop} from '../shared/file-drop';
import {Fingers, HIGHEST_OCTAVE, LOWEST_OCTAVE} from './fingers';
import {MidiStatus} from './midi-status';
import {Piano} from './piano';
import {problemWithSong} from './song-checks';
import {SongPlayer} from './song-player';
import {BUILT_IN, GENERAL_MIDI, type KeysSound, kindOfFile, problemOf, soundOfFile} from './sounds';
import {tuneFrom} from './tune';

/** The three octaves from here have most of a song's notes. */
const SONG_OCTAVE = 3;

@Component({
  selector: 'app-keys-page',
  imports: [
    FileDrop,
    MidiStatus,
    Piano,
    SongPlayer,
    WebAudioDestination,
    WebAudioInstrument,
    WebAudioParamPipe,
    WebAudioReverb,
  ],
  providers: [Fingers],
  templateUrl: './keys-page.html',
  styleUrl: './keys-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeysPage {
  protected readonly fingers = inject(Fingers);
  protected readonly midi = inject(MidiService);
  protected readonly keyNames = inject(KeyNames);
  private readonly notices = inject(Notices);
  private readonly instrument = viewChild.required(WebAudioInstrument);
  private readonly piano = viewChild.required(Piano);
  private readonly songPlayer = viewChild(SongPlayer);

  protected readonly builtIn = BUILT_IN;
  protected readonly generalMidi = GENERAL_MIDI;
  protected readonly octaves = {lowest: LOWEST_OCTAVE, highest: HIGHEST_OCTAVE};
  protected readonly sound = signal(BUILT_IN[0]);
  protected readonly opened = signal<KeysSound | undefined>(undefined);
  protected readonly preset = signal<Preset | undefined>(undefined);
  protected readonly song = signal<File | undefined>(undefined);
  protected readonly problem = signal('');
  protected readonly endless = signal(false);
  protected readonly reverb = signal(0.2);
  /** With arrow keys, each step through the list is a change, and the focus has to stay there. */
  private pickedByPointer = false;
  /** What to go back to if the file that was opened last is refused. */
  private beforeFile?: {sound: KeysSound; opened?: KeysSound; preset?: Preset};

  private readonly tune = signal<Score | undefined>(undefined);
  private readonly sounding = signal<readonly NoteEvent[]>([]);
  protected readonly tunePlays = computed(() => ['pending', 'playing'].includes(this.tune()?.state() ?? ''));
  protected readonly keysDown = computed(() => [
    ...this.instrument().keysDown(),
    ...(this.tunePlays() ? this.sounding().map(({note}) => note) : []),
    ...(this.songPlayer()?.keysDown() ?? []),
  ]);
  protected readonly isDownloaded = computed(() => typeof this.sound().source === 'string');

  constructor() {
    this.fingers.send = (bytes) => this.instrument().handleMidi(bytes);
    // On a phone, the button that opens a song is a screen below the keys that it lights.
    afterRenderEffect(() => {
      if (this.song()) this.piano().reveal();
    });
  }

  /** Not an assignment in the template: a listener whose value is `false` cancels its key. */
  protected noteDevice({type}: Event): void {
    this.pickedByPointer = type === 'pointerdown';
  }

  protected pick(id: string): void {
    const all = [this.opened() ?? [], BUILT_IN, ...GENERAL_MIDI.map(({sounds}) => sounds)].flat();
    this.beforeFile = undefined;
    this.choose(all.find((sound) => sound.id === id)!);
    // In the list, the computer's keys would pick instruments instead of playing.
    if (this.pickedByPointer) this.piano().focus();
  }

  protected pickPreset(index: number): void {
    this.beforeFile = undefined;
    this.problem.set('');
    this.preset.set(this.instrument().presets()[index]);
    if (this.pickedByPointer) this.piano().focus();
  }

  protected openPicked(picker: HTMLInputElement): void {
    void this.open([...picker.files!]);
    picker.value = '';
  }

  /** A bank and a song may come together, and with them whatever else was in their folder. */
  protected async open(items: readonly (File | FileSystemEntry)[]): Promise<void> {
    const files = items.filter((item) => item instanceof File);
    if (files.length < items.length) this.notices.error('Drop a soundfont or a MIDI file, not a folder.');
    const kinds = await Promise.all(files.map(kindOfFile));
    const sound = kinds.lastIndexOf(kinds.includes('bank') ? 'bank' : 'other');
    if (sound >= 0) this.tryFile(soundOfFile(files[sound], kinds[sound] === 'bank'));
    if (kinds.includes('song')) await this.trySong(files[kinds.lastIndexOf('song')]);
  }

  protected retry(): void {
    this.problem.set('');
    // A failure comes back through (error).
    this.instrument()
      .load()
      .catch(() => undefined);
    this.songPlayer()?.retry();
  }

  protected showProblem(error: Error): void {
    const {beforeFile} = this;
    // Where one preset of a bank is damaged, the others may do.
    const isRefused = this.instrument().status() === 'error' && !this.instrument().presets().length;
    if (!beforeFile || !isRefused) return this.problem.set(problemOf(error));
    this.beforeFile = undefined;
    this.notices.error(problemOf(error));
    this.opened.set(beforeFile.opened);
    this.choose(beforeFile.sound, beforeFile.preset);
  }

  protected toggleTune(): void {
    if (this.tunePlays()) this.tune()!.stop();
    else this.tune.set(this.instrument().schedule(0, tuneFrom(this.fingers.lowest())));
  }

  protected follow(event: NoteEvent, sounds: boolean): void {
    this.sounding.update((events) => (sounds ? [...events, event] : events.filter((other) => other !== event)));
  }

  /** It is read first, so that a damaged one leaves the song that is there, and lets that play on. */
  private async trySong(file: File): Promise<void> {
    const problem = await problemWithSong(file);
    if (problem) return this.notices.error(problem);
    this.song.set(file);
    this.fingers.setOctave(SONG_OCTAVE);
  }

  private tryFile(sound: KeysSound): void {
    // A file that is still loading may be refused too.
    if (!this.beforeFile || this.instrument().status() === 'loaded') {
      this.beforeFile = {sound: this.sound(), opened: this.opened(), preset: this.preset()};
    }
    this.opened.set(sound);
    this.choose(sound);
  }

  private choose(sound: KeysSound, preset?: Preset): void {
    // The keys stay where a song has its notes.
    if (!this.song() && sound.octave !== this.sound().octave) this.fingers.setOctave(sound.octave);
    // What still rings would jump to the new sound's volume.
    this.instrument().fadeOut(0);
    this.problem.set('');
    this.preset.set(preset);
    this.sound.set(sound);
  }
}
