import {ChangeDetectionStrategy, Component, computed, inject, signal, viewChild} from '@angular/core';
import {WebAudioDestination, WebAudioParamPipe} from 'ngx-audio-graph';
import {WebAudioReverb} from 'ngx-audio-graph/effects';
import {MidiService, type NoteEvent, type Score, WebAudioInstrument} from 'ngx-audio-graph/instrument';
import {KeyNames} from '../../common/ui/key-names';
import {Fingers, HIGHEST_OCTAVE, LOWEST_OCTAVE} from './fingers';
import {MidiStatus} from './midi-status';
import {Piano} from './piano';
import {BUILT_IN, GENERAL_MIDI, type KeysSound, soundOfFile} from './sounds';
import {tuneFrom} from './tune';

@Component({
  selector: 'app-keys-page',
  imports: [MidiStatus, Piano, WebAudioDestination, WebAudioInstrument, WebAudioParamPipe, WebAudioReverb],
  providers: [Fingers],
  templateUrl: './keys-page.html',
  styleUrl: './keys-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeysPage {
  protected readonly fingers = inject(Fingers);
  protected readonly midi = inject(MidiService);
  protected readonly keyNames = inject(KeyNames);
  private readonly instrument = viewChild.required(WebAudioInstrument);
  private readonly piano = viewChild.required(Piano);

  protected readonly builtIn = BUILT_IN;
  protected readonly generalMidi = GENERAL_MIDI;
  protected readonly octaves = {lowest: LOWEST_OCTAVE, highest: HIGHEST_OCTAVE};
  protected readonly sound = signal(BUILT_IN[0]);
  protected readonly opened = signal<KeysSound | undefined>(undefined);
  protected readonly problem = signal('');
  protected readonly endless = signal(false);
  protected readonly reverb = signal(0.2);
  /** With arrow keys, each step through the list is a change, and the focus has to stay there. */
  protected pickedByPointer = false;

  private readonly tune = signal<Score | undefined>(undefined);
  private readonly sounding = signal<readonly NoteEvent[]>([]);
  protected readonly tunePlays = computed(() => ['pending', 'playing'].includes(this.tune()?.state() ?? ''));
  protected readonly tuneNotes = computed(() => (this.tunePlays() ? this.sounding().map(({note}) => note) : []));
  protected readonly isDownloaded = computed(() => typeof this.sound().source === 'string');

  constructor() {
    this.fingers.send = (bytes) => this.instrument().handleMidi(bytes);
  }

  protected pick(id: string): void {
    const all = [this.opened() ?? [], BUILT_IN, ...GENERAL_MIDI.map(({sounds}) => sounds)].flat();
    this.choose(all.find((sound) => sound.id === id)!);
    // In the list, the computer's keys would pick instruments instead of playing.
    if (this.pickedByPointer) this.piano().focus();
  }

  protected open(picker: HTMLInputElement): void {
    const file = picker.files?.[0];
    picker.value = '';
    if (!file) return;
    this.opened.set(soundOfFile(file));
    this.choose(this.opened()!);
  }

  protected retry(): void {
    this.problem.set('');
    // A failure comes back through (error).
    this.instrument()
      .load()
      .catch(() => undefined);
  }

  protected showProblem({message}: Error): void {
    this.problem.set(message.replace(/^waInstrument: (.)/, (_, first: string) => first.toUpperCase()));
  }

  protected toggleTune(): void {
    if (this.tunePlays()) this.tune()!.stop();
    else this.tune.set(this.instrument().schedule(0, tuneFrom(this.fingers.lowest())));
  }

  protected follow(event: NoteEvent, sounds: boolean): void {
    this.sounding.update((events) => (sounds ? [...events, event] : events.filter((other) => other !== event)));
  }

  private choose(sound: KeysSound): void {
    if (sound.octave !== this.sound().octave) this.fingers.setOctave(sound.octave);
    // What still rings would jump to the new sound's volume.
    this.instrument().fadeOut(0);
    this.problem.set('');
    this.sound.set(sound);
  }
}
