import {ChangeDetectionStrategy, Component, computed, input, linkedSignal, signal, viewChild} from '@angular/core';
import {WebAudioOutput} from 'ngx-audio-graph';
import {type MidiSong, type Preset, WebAudioMidiFile} from 'ngx-audio-graph/instrument';
import {counted, formatTime} from '../../common/messages/words';
import {Slider} from '../../common/ui/slider';
import {dependOnEncoding, ENCODINGS, lineAround} from './lyrics';
import {DRUMS, playedOn} from './song-checks';
import {type KeysSound, problemOf, soundfontOf} from './sounds';

/** Plays a MIDI file on the sound that the keys have. */
@Component({
  selector: 'app-song-player',
  imports: [Slider, WebAudioMidiFile, WebAudioOutput],
  templateUrl: './song-player.html',
  styleUrl: './song-player.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SongPlayer {
  readonly file = input.required<File>();
  readonly sound = input.required<KeysSound>();
  /** Those of the sound, if it is a bank. */
  readonly presets = input.required<readonly Preset[]>();
  readonly output = input.required<AudioNode>();

  private readonly player = viewChild.required(WebAudioMidiFile);
  protected readonly formatTime = formatTime;
  protected readonly soundfont = computed(() => soundfontOf(this.sound()));
  protected readonly rate = signal(1);
  protected readonly transpose = signal(0);
  protected readonly loop = signal(false);
  protected readonly encodings = ENCODINGS;
  protected readonly encoding = linkedSignal({source: this.file, computation: () => ''});
  /** It stays while the same file is read in another encoding, so that the controls keep their place and the focus. */
  protected readonly contents = linkedSignal<{file: File; read?: MidiSong}, MidiSong | undefined>({
    source: () => ({file: this.file(), read: this.player().contents()}),
    computation: ({file, read}, last) => read ?? (last?.source.file === file ? last.value : undefined),
  });
  protected readonly offersEncodings = computed(() => dependOnEncoding(this.contents()?.lyrics ?? []));
  protected readonly problem = signal('');
  /** Where the seek bar is held. It does not follow the song meanwhile. */
  protected readonly dragged = signal<number | undefined>(undefined);

  protected readonly summary = computed(() => {
    const tracks = this.player()
      .contents()
      ?.tracks.filter(({notes}) => notes.length);
    const notes = tracks?.reduce((sum, {notes}) => sum + notes.length, 0) ?? 0;
    if (!tracks) return '';
    return `${counted(notes, 'note')} in ${counted(tracks.length, 'track')}, ${playedOn(tracks, this.sound(), this.presets())}`;
  });
  protected readonly line = computed(() => lineAround(this.player().contents()?.lyrics ?? [], this.player().lyric()));

  /** The keys that the song holds down. */
  readonly keysDown = computed(() =>
    this.player()
      .notes()
      .filter(({channel}) => channel !== DRUMS)
      .map(({note}) => note + this.transpose()),
  );

  retry(): void {
    // A failure comes back through (error).
    this.player()
      .load()
      .catch(() => undefined);
  }

  protected toggle(): void {
    const player = this.player();
    if (player.playing()) player.pause();
    else player.play();
  }

  /** A drag that ends where it began has no `change`, so the pointer's release counts too. */
  protected seekToDragged(): void {
    const seconds = this.dragged();
    if (seconds !== undefined) this.player().seek(seconds);
    this.dragged.set(undefined);
  }

  protected showProblem(error: Error): void {
    this.problem.set(problemOf(error));
  }
}
