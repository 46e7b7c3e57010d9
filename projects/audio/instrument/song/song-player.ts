import {booleanAttribute, computed, signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  type Inputs,
  numberWithin,
  SingleVoicePlayer,
  toNumber,
  type VoicePool,
} from 'ngx-audio-graph/internal';
import {SongLoader, type SongRequest} from './song-loader';
import {SongMix} from './song-mix';

/** A loop of a song with no length would never get anywhere. */
const SHORTEST_LOOP: Seconds = 0.1;
const [SLOWEST, FASTEST] = [1 / 16, 16];

/** Plays a MIDI file as one voice. */
export class SongPlayer extends SingleVoicePlayer {
  readonly mix = new SongMix();
  readonly loader = new SongLoader(this.context, this.host, this.mix);
  readonly status = this.loader.status.asReadonly();
  readonly progress = this.loader.progress.asReadonly();
  readonly #loops = signal(false);
  /** A loop takes in the rest after the last note. */
  readonly duration = computed(() => {
    const file = this.loader.file();
    return (this.#loops() ? file?.end : file?.song.duration) ?? 0;
  });

  constructor(voices: VoicePool) {
    super(voices);
    this.loader.onSettled = () => {
      if (this.loader.audio) this.onLoad?.();
      this.#loadVoice();
    };
  }

  autoplay(): void {
    if (this.loader.request.waMidiFile) this.play();
  }

  protected apply(changed: Inputs): boolean {
    const {loader, mix} = this;
    const hadFile = !!loader.request.waMidiFile;
    const isNew = loader.choose(this.inputs as SongRequest);
    // A play or a seek that waits for the first file is meant for it.
    if (isNew && hadFile) this.stop();
    applyInputs(this.host, changed, {
      mutedChannels: (value) => mix.mute(value ?? []),
      rate: (value) => value != null && this.voices.configure({rate: numberWithin(value, SLOWEST, FASTEST)}),
      transpose: (value) => {
        mix.transpose = toNumber(value ?? 0);
        this.voice?.restart();
      },
      loop: (value) => {
        this.#loops.set(booleanAttribute(value));
        this.setLoop(value);
      },
    });
    return isNew;
  }

  protected start(): void {
    this.loader.start();
    this.#loadVoice();
  }

  #loadVoice(): void {
    const {voice} = this;
    const {audio, currentStatus} = this.loader;
    // A song whose new soundfont has failed plays on with the old one.
    if (!audio) return void (currentStatus === 'error' && !voice?.audio && voice?.stop());
    if (!voice?.audio) voice?.restart({loopEnd: Math.max(SHORTEST_LOOP, untracked(this.loader.file)!.end)});
    voice?.setAudio(audio);
  }
}
