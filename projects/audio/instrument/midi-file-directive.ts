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
 * Plays a MIDI file on a soundfont. It feeds the nodes nested in it, or else the speakers or the `waBus` around it. It
 * is timed to the sample, in a hidden tab and offline too. On a server it fetches nothing and stays `'idle'`.
 *
 * `rate` goes from 1/16 to 16, and changes the tempo but not the pitch. `position()` and `duration()` are in the song's
 * own seconds, whatever the rate. `load()` resolves when the song and its instruments are ready, and tries again after
 * a failure. `(ended)` emits when the last note's release is over.
 *
 * **Messages**
 *
 * | Message | Effect |
 * | --- | --- |
 * | Program change, bank select (controller 0) | Chooses the preset, or drums |
 * | Volume (7), expression (11) | The level is the square of each. The volume starts at 100 |
 * | Pan (10) | Adds to each sample's own |
 * | Sustain pedal (64) | Holds notes. A note rings on when its key is struck again |
 * | Sostenuto pedal (66) | Holds the notes whose keys were down when it was pressed |
 * | Modulation (1), channel pressure | Vibrato, of 50 cents unless the bank says otherwise |
 * | Pitch bend | By 2 semitones, or the range that RPN 0 sets |
 * | Fine and coarse tuning (RPN 1 and 2) | Add to the pitch bend, so a zone that does not bend ignores them |
 * | Reset controllers (121) | Resets the wheels, expression and pedals. Unlike FluidSynth, it keeps the tuning |
 * | All notes off (123 to 127) | Lifts the channel's keys |
 * | All sound off (120) | Cuts the channel's notes, with no release |
 * | A General MIDI 1 or 2, GS or XG reset | Cuts all notes, and resets programs, drums and controls |
 *
 * It ignores reverb and chorus (nest a `waReverb` instead), the soft pedal, balance, portamento, mono and legato modes,
 * key pressure, other RPNs, NRPNs and other system messages. Files for several ports share the 16 channels.
 *
 * **Banks and drums.** A bank takes effect at the next program change. After an XG reset, controller 32 chooses the
 * bank if controller 0 is 0. Channel 10 starts with drums, and the others with melody. These messages change that:
 *
 * | Standard | To drums | To melody |
 * | --- | --- | --- |
 * | General MIDI 2 | Bank 120 | Bank 121 |
 * | GS | "Use for rhythm part" on | "Use for rhythm part" off |
 * | XG | A drum Part Mode | The normal Part Mode |
 * | XG, after its reset | Bank 126 or 127 | Any lower bank but 120 |
 *
 * **Seeking.** After a seek or a resume, the programs and controllers are those of that moment, and held notes sound
 * from the point that they have reached. The same holds when `rate`, `transpose`, `loop` or `soundfont` changes. Such a
 * change also continues the notes that were released in the last 3 s, except in an earlier round of a loop. Once the
 * song's last key is up, no note is continued, even under the pedal.
 *
 * **Limits.** A channel plays 64 notes at once, and its sustain pedal holds 128. Past either, the oldest gives way. If
 * a song has more notes in a second than the page has time for, some are left out, with a warning in development mode.
 * `parseMidiFile` has the limits of a file.
 *
 * **Filters.** To save work, the notes of a channel share a filter where their cutoff is the same and barely moves.
 * Compared with `waInstrument`, that changes a partial below 10 kHz by about half a decibel at most, and delays an
 * attack or a release by a fraction of a millisecond.
 *
 * @property rate The speed, above 0. The pitch stays. The default is 1.
 * @example
 * <button #song="MidiFile" waMidiFile="bach.mid" soundfont="gm.sf2" (click)="song.play()">Play</button>
 */
@Directive({
  selector: '[waMidiFile]',
  exportAs: 'MidiFile',
  providers: [provideNode(WebAudioMidiFile)],
})
export class WebAudioMidiFile extends PlayerDirective<SongPlayer> implements AudioPlayer {
  /** A URL, a `Blob`, bytes, or a promise of one of those. Changing it stops the song. */
  readonly waMidiFile = input<Binding<MidiFileSource>>();
  /**
   * What plays the song.
   *
   * - An SF2 or SF3 bank, as a URL, a file or bytes. Only the presets that the song uses are decoded. A missing program
   *   falls back to the same program of another bank number, and then to the first preset that is not a kit. Missing
   *   drums fall back to the first kit. A part with no such preset is silent.
   * - The name of a MIDI.js set. Only the files of the song's programs are fetched. Drums are the file `percussion`,
   *   which on the default host is always that of `FluidR3_GM`. These files have no loops, so a long note ends with its
   *   recording.
   * - One MIDI.js file, or a map of notes. It plays every part but the drums, which are silent.
   * - `null`. Nothing loads until a soundfont comes.
   *
   * After a change, the song plays on with the old soundfont until the new one has loaded. If that fails, it keeps the
   * old one.
   * @defaultValue `'MusyngKite'`
   */
  readonly soundfont = input<Binding<SoundfontName | URL | Blob | ArrayBuffer | ArrayBufferView | NoteMap>>();
  /** The encoding of the files of a MIDI.js set. @defaultValue `'mp3'` */
  readonly format = input<Binding<SoundfontFormat>>();
  /** The text encoding of names and lyrics, such as `'shift-jis'`. @defaultValue UTF-8, or else Windows-1252 */
  readonly encoding = input<Binding<string>>();
  /** In semitones. Drums stay as they are. @defaultValue 0 */
  readonly transpose = input<NumberBinding>();
  /** The channels to silence, each from 1 to 16. @defaultValue None */
  readonly mutedChannels = input<Binding<readonly number[]>>();
  /**
   * Starts again at the end of the longest track, so a bar that ends in a rest keeps its length. While it is on,
   * `duration()` is that length. Releases ring into the next round.
   * @defaultValue false
   */
  readonly loop = input<FlagBinding>();

  private readonly findNotes = computed(() => noteFinder(this.contents()?.tracks ?? []));

  /** The song as `parseMidiFile` gives it, once the file has been read. That is before its instruments have loaded. */
  readonly contents: Signal<MidiSong | undefined> = computed(() => this.ɵplayer.loader.file()?.song);
  /** The notes being heard whose keys are down, without `transpose` applied. Muted channels are left out. */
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
   * Starts once it has loaded and the browser allows sound, or resumes. While it plays, this only undoes a fade-out.
   */
  play({
    when,
  }: {
    /** In the context's time. @defaultValue Now */
    when?: Seconds;
  } = {}): void {
    this.ɵplayer.play(when);
  }

  /** The position of what leaves the speakers now. It changes with each frame, as `position` does. */
  private heardPosition(): Seconds {
    const position = this.position();
    return this.ɵplayer.voice?.positionAt(heardTime(this.context)) ?? position;
  }
}
