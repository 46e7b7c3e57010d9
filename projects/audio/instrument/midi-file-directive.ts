import {computed, Directive, input, type Signal} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, Seconds} from 'ngx-audio-graph';
import {type AudioPlayer, heardTime, PlayerDirective, provideNode} from 'ngx-audio-graph/internal';
import type {NoteMap} from './samples/instrument-source';
import {lyricAt, noteFinder} from './song/heard';
import type {MidiLyric, MidiNote, MidiSong} from './song/song';
import type {MidiFileSource} from './song/song-loader';
import {SongPlayer} from './song/song-player';
import type {SoundfontFormat, SoundfontName} from './soundfont/name-to-url';

/**
 * Plays a MIDI file on a soundfont. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <button #song="MidiFile" waMidiFile="bach.mid" soundfont="gm.sf2" (click)="song.play()">Play</button>
 */
@Directive({
  selector: '[waMidiFile]',
  exportAs: 'MidiFile',
  providers: [provideNode(WebAudioMidiFile)],
})
export class WebAudioMidiFile extends PlayerDirective<SongPlayer> implements AudioPlayer {
  /** A URL, a file or its bytes. Another one stops the song. */
  readonly waMidiFile = input<Binding<MidiFileSource>>();
  /**
   * An SF2 or SF3 bank, or the name of a MIDI.js set: 'MusyngKite' by default. A MIDI.js file or a map of notes plays
   * every part but the drums. Null waits for one. After a change, the song plays on.
   */
  readonly soundfont = input<Binding<SoundfontName | URL | Blob | ArrayBuffer | ArrayBufferView | NoteMap>>();
  /** Of a MIDI.js set. */
  readonly format = input<Binding<SoundfontFormat>>();
  /** Of names and lyrics, such as 'shift-jis'. */
  readonly encoding = input<Binding<string>>();
  /** In semitones. Drums stay as they are. */
  readonly transpose = input<NumberBinding>();
  /** From 1 to 16. */
  readonly mutedChannels = input<Binding<readonly number[]>>();
  readonly loop = input<FlagBinding>();

  private readonly findNotes = computed(() => noteFinder(this.contents()?.tracks ?? []));

  /** What `parseMidiFile` gives, once the file has been read. */
  readonly contents: Signal<MidiSong | undefined> = computed(() => this.ɵplayer.loader.file()?.song);
  /** The notes being heard whose keys are down, as the file has them: before `transpose`. */
  readonly notes: Signal<readonly MidiNote[]> = computed(
    () => {
      if (!this.playing()) return [];
      const down = this.findNotes()(this.heardPosition());
      const muted = this.ɵplayer.mix.muted();
      // A song that is to start later counts as playing already.
      const hasStarted = this.ɵplayer.voice!.when <= this.context.currentTime;
      return hasStarted ? down.filter(({channel}) => !muted.includes(channel)) : [];
    },
    {equal: (a, b) => a.length === b.length && a.every((note, index) => note === b[index])},
  );
  /** The last of the song's lyrics that has been reached. */
  readonly lyric: Signal<MidiLyric | undefined> = computed(() => {
    const song = this.contents();
    return song?.lyrics.length ? lyricAt(song, this.heardPosition()) : undefined;
  });

  constructor() {
    super('waMidiFile', SongPlayer);
  }

  /**
   * Starts once it has loaded, or resumes. While it plays, this does nothing but undo a fade-out.
   * @param options.when In the context's time.
   */
  play({when}: {when?: Seconds} = {}): void {
    this.ɵplayer.play(when);
  }

  /** The position of what leaves the speakers now. It changes with each frame, as `position` does. */
  private heardPosition(): Seconds {
    const position = this.position();
    return this.ɵplayer.voice?.positionAt(heardTime(this.context)) ?? position;
  }
}
