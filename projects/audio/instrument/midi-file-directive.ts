import {
  booleanAttribute,
  computed,
  Directive,
  input,
  type OnChanges,
  type OnDestroy,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import type {Binding, FlagBinding, NumberBinding, ParamBinding, Seconds} from 'ngx-audio-graph';
import {
  Autoplay,
  changeApplier,
  heardTime,
  isOver,
  numberWithin,
  provideNode,
  SoloCursor,
  SingleVoicePlayer,
  soon,
  toNumber,
  VOICE_OUTPUTS,
  voicesClass,
} from 'ngx-audio-graph/internal';
import type {SoundStatus} from 'ngx-audio-graph/player';
import type {NoteMap} from './samples/instrument-source';
import {lyricAt, noteFinder} from './song/heard';
import type {MidiLyric, MidiNote, MidiSong} from './song/song';
import {type MidiFileSource, SongLoader} from './song/song-loader';
import {SongMix} from './song/song-mix';
import type {SoundfontFormat, SoundfontName} from './soundfont/name-to-url';

/** A loop of a song with no length would never get anywhere. */
const SHORTEST_LOOP: Seconds = 0.1;
const [SLOWEST, FASTEST] = [1 / 16, 16];

/**
 * Plays a MIDI file on a soundfont. It feeds the nodes nested in it, or else the speakers.
 *
 * @example
 * <button #song="MidiFile" waMidiFile="bach.mid" soundfont="gm.sf2" (click)="song.play()">Play</button>
 */
@Directive({
  selector: '[waMidiFile]',
  exportAs: 'MidiFile',
  outputs: [...VOICE_OUTPUTS, 'error'],
  providers: [provideNode(WebAudioMidiFile)],
})
export class WebAudioMidiFile extends voicesClass('waMidiFile') implements OnChanges, OnDestroy {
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
  readonly volume = input<ParamBinding>();
  readonly muted = input<FlagBinding>();
  /** Changes the tempo, and not the pitch. */
  readonly rate = input<NumberBinding>();
  /** In semitones. Drums stay as they are. */
  readonly transpose = input<NumberBinding>();
  /** From 1 to 16. */
  readonly mutedChannels = input<Binding<readonly number[]>>();
  readonly loop = input<FlagBinding>();
  /** Plays while this is true. */
  readonly autoplay = input<FlagBinding>();

  private readonly voices = new SingleVoicePlayer(this, this.ɵhost, this.ɵplayer.voices);
  private readonly mix = new SongMix();
  private readonly loader = new SongLoader(this.context, this.ɵhost, this.mix);
  private readonly autoplayer = new Autoplay({play: () => this.waMidiFile() && this.play(), stop: () => this.stop()});
  private readonly cursor = new SoloCursor(this.voices);
  private readonly findNotes = computed(() => noteFinder(this.contents()?.tracks ?? []));

  readonly status: Signal<SoundStatus> = this.loader.status.asReadonly();
  /** How far it has loaded, from 0 to 1. */
  readonly progress: Signal<number> = this.loader.progress.asReadonly();
  /** What `parseMidiFile` gives, once the file has been read. */
  readonly contents: Signal<MidiSong | undefined> = computed(() => this.loader.file()?.song);
  /** In the song's own time. */
  readonly position: Signal<Seconds> = this.cursor.position;
  /** Up to the end of the last note. */
  readonly duration: Signal<Seconds> = computed(() => this.contents()?.duration ?? 0);
  /** The notes being heard whose keys are down, as the file has them: before `transpose`. */
  readonly notes: Signal<readonly MidiNote[]> = computed(
    () => {
      if (!this.playing()) return [];
      const down = this.findNotes()(this.heardPosition());
      const muted = this.mix.muted();
      return this.hasStarted() ? down.filter(({channel}) => !muted.includes(channel)) : [];
    },
    {equal: (a, b) => a.length === b.length && a.every((note, index) => note === b[index])},
  );
  /** The last of the song's lyrics that has been reached. */
  readonly lyric: Signal<MidiLyric | undefined> = computed(() => {
    const song = this.contents();
    return song?.lyrics.length ? lyricAt(song, this.heardPosition()) : undefined;
  });

  constructor() {
    super();
    this.loader.onSettled = () => this.follow();
    this.voices.onStateChange = (voice) => (isOver(voice) ? this.cursor.rewind() : this.cursor.refresh());
    this.ɵplayer.onStop = () => this.cursor.rewind();
  }

  override ngOnChanges(changes: SimpleChanges): void {
    let isNew = false;
    this.ɵplayer.applyInputs(changes, () => {
      isNew = this.loader.choose({
        source: this.waMidiFile(),
        soundfont: this.soundfont(),
        format: this.format(),
        encoding: this.encoding(),
      });
      // A play or a seek that waits for the first file is meant for it.
      if (isNew && changes['waMidiFile'].previousValue) this.stop();
      this.applyPlaying(changes);
    });
    this.autoplayer.follow(this.autoplay(), isNew);
  }

  ngOnDestroy(): void {
    this.loader.reset();
  }

  /** Resolves when the song and its instruments are ready. After a failure it tries again. */
  load(): Promise<void> {
    return this.ɵhost.withInputs(() => this.loader.load());
  }

  /**
   * Starts once it has loaded, or resumes. While it plays, this does nothing but undo a fade-out.
   * @param options.when In the context's time.
   */
  play({when}: {when?: Seconds} = {}): void {
    // One that is fading out is taken up where it is.
    const voice = this.voices.play(() => ({
      when,
      offset: (this.cursor.start = this.cursor.positionAt(soon(this.context))),
    }));
    if (!voice) return;
    voice.isExact = true;
    this.cursor.refresh();
    this.ɵhost.afterInputs(() => {
      voice.loop = booleanAttribute(this.loop());
      this.loader.start();
      this.follow();
    });
  }

  seek(seconds: Seconds): void {
    this.cursor.seek(seconds);
  }

  private applyPlaying(changes: SimpleChanges): void {
    const {voices, mix} = this;
    const apply = changeApplier(this.ɵhost, changes);
    apply('mutedChannels', (value) => mix.mute(value ?? []));
    apply('rate', (value) => voices.tune({rate: numberWithin(value ?? voices.rate, SLOWEST, FASTEST)}));
    apply('transpose', (value) => {
      mix.transpose = toNumber(value ?? 0);
      voices.voice?.movePlayhead({});
    });
    apply('loop', (value) => voices.voice && (voices.voice.loop = booleanAttribute(value)));
  }

  /** The position of what leaves the speakers now. It changes with each frame, as `position` does. */
  private heardPosition(): Seconds {
    this.position();
    return this.cursor.positionAt(heardTime(this.context));
  }

  /** A song that is to start later counts as playing already. */
  private hasStarted(): boolean {
    const {voice} = this.voices;
    return !!voice && voice.when <= this.context.currentTime;
  }

  private follow(): void {
    const {audio, currentStatus} = this.loader;
    const {voice} = this.voices;
    const last = voice?.sound.audio;
    if (!voice || (audio && audio === last)) return;
    // A song whose new soundfont has failed plays on with the old one.
    if (!audio) return void (currentStatus === 'error' && !last && voice.stop());
    voice.sound.playhead.loopEnd = Math.max(SHORTEST_LOOP, audio.duration);
    voice.load(audio);
    if (last) voice.movePlayhead({});
  }
}
