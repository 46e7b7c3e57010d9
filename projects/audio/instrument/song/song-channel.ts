import type {Seconds} from 'ngx-audio-graph';
import {type DirectiveHost, type PlayerVoice, soon, type VoiceGroup} from 'ngx-audio-graph/internal';
import {ChannelControls} from '../midi/channel-controls';
import type {Controls} from '../playing/controls';
import type {NoteSettings} from '../playing/note-source';
import {type LayeredNote, layeredNote} from '../sf2/layered-note';
import type {Patches} from '../sf2/patch';
import {ChannelVoices, type NoteStart} from './channel-voices';

/** Where General MIDI has a channel's volume until a song sets it. */
const DEFAULT_VOLUME = 100;

/** One channel of a song, for one segment: its controls, its level, and a voice for each note. */
export class SongChannel {
  readonly controls = new ChannelControls(DEFAULT_VOLUME);
  private readonly followed: Controls;
  private readonly voices: ChannelVoices;
  readonly #rivals = new Set<LayeredNote>();
  readonly #level: GainNode;
  #isMuted = false;

  /** @param moved The controls that its notes have to follow. Each costs them nodes. */
  constructor(output: AudioNode, moved: ReadonlySet<keyof Controls>, host: DirectiveHost, group: VoiceGroup) {
    this.#level = output.context.createGain();
    this.#level.connect(output);
    this.followed = Object.fromEntries([...moved].map((name) => [name, this.controls[name]]));
    this.voices = new ChannelVoices(this.#level, host, group);
  }

  /** Call it once the controls are as the segment finds them. */
  open(isMuted: boolean): void {
    this.#isMuted = isMuted;
    this.controls.level.drive(this.#level.context, this.#level.gain, (level) => (this.#isMuted ? 0 : level));
  }

  mute(isMuted: boolean): void {
    if (isMuted === this.#isMuted) return;
    this.#isMuted = isMuted;
    this.controls.level.repeat(soon(this.#level.context));
  }

  /** @returns Nothing where there is nothing to hear. */
  play(
    patches: Patches,
    {note, velocity, held}: Pick<NoteSettings, 'note' | 'velocity' | 'held'>,
    options: NoteStart,
  ): PlayerVoice | undefined {
    const {voices, followed} = this;
    const sound = layeredNote(
      patches,
      {note, velocity, held, loop: false, stages: {}, controls: followed},
      this.#rivals,
    );
    if (!sound || sound.duration <= options.offset) return undefined;
    return voices.play(sound, options);
  }

  /** Drops what was planned for its controls before this time. */
  forget(time: Seconds): void {
    const {bend, vibrato, pan, level} = this.controls;
    for (const control of [bend, vibrato, pan, level]) control.forget(time);
  }

  close(): void {
    this.#level.disconnect();
  }
}
