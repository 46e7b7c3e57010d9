import {booleanAttribute} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  type DirectiveHost,
  holdRender,
  isInert,
  outsideZone,
  type VoiceGroup,
  VoicePool,
  type VoiceTuning,
} from 'ngx-audio-graph/internal';
import type {Voice} from 'ngx-audio-graph/player';
import {MidiPlayer} from '../midi/midi-player';
import type {Note} from '../notes/notes';
import type {Controls} from '../playing/controls';
import {fromAdsr, STAGES, type Stages, toAmount} from '../playing/envelope';
import {type NoteOptions, planNote} from '../playing/note-options';
import {NotePlayer} from '../playing/note-player';
import type {NoteSource} from '../playing/note-source';
import {planScore, type Score, type ScoreNote} from '../playing/score';
import {ScorePlayback} from '../playing/score-playback';
import type {InstrumentOptions} from './instrument';

/** The options as a template may give them, which is unchecked. */
export type Settings = {readonly [Name in keyof InstrumentOptions]?: unknown};

function toChannel(channel: unknown): number | undefined {
  if (channel == null || channel === '') return undefined;
  const number = Number(channel);
  if (!Number.isInteger(number) || number < 1 || number > 16) throw new Error('Use 1 to 16, or null for all.');
  return number;
}

function toInputs(given: unknown): MIDIInput[] {
  const inputs = [given ?? []].flat() as MIDIInput[];
  if (inputs.some((input) => !input?.addEventListener)) throw new Error('Give it a MIDIInput, or a list of them.');
  return inputs;
}

/** An instrument with no template. It plays the notes of any source by code, from scores and over MIDI. */
export class InstrumentEngine {
  readonly player: NotePlayer;
  readonly midi: MidiPlayer;
  private readonly voices: VoicePool;
  private settings: Settings = {};
  private readonly stages: Partial<Stages> = {};
  private adsr?: Stages;
  private isDestroyed = false;

  constructor(
    private readonly output: AudioNode,
    private readonly host: DirectiveHost,
    private readonly group: VoiceGroup,
    private readonly source: NoteSource,
  ) {
    this.player = new NotePlayer(output.context, host, source);
    this.midi = new MidiPlayer(
      (note, velocity, controls) => this.play(note, {velocity}, controls),
      (input, cause) => host.fail(`cannot open the MIDI input "${input.name}", which another program may hold`, cause),
    );
    this.voices = new VoicePool(output, host, group);
    this.voices.limits.maxVoices = 64;
    this.voices.watch((voice) => this.player.events.follow(voice));
  }

  /** Applies what differs from the last call, of the envelope, `loop`, `pan`, `maxVoices` and MIDI. */
  configure(next: Settings): void {
    if (this.isDestroyed) return;
    const {player, midi, stages, settings: last} = this;
    const differs = (name: keyof Settings): boolean => !Object.is(next[name], last[name]);
    const apply = (name: keyof Settings, use: (value: unknown) => void): unknown =>
      differs(name) && this.host.attempt(name, next[name], () => use(next[name]));
    this.settings = next;

    for (const name of STAGES) {
      apply(name, (value) => (value == null ? delete stages[name] : (stages[name] = toAmount(value))));
    }
    apply('adsr', (value) => (this.adsr = value == null ? undefined : fromAdsr(value)));
    player.stages = this.adsr ?? stages;
    player.loop = booleanAttribute(next.loop);
    if (differs('pan') || differs('maxVoices')) this.tune({pan: next.pan, maxVoices: next.maxVoices});
    apply('bendRange', (value) => (midi.bendRange = toAmount(value ?? 2, 48)));
    apply('midiChannel', (value) => midi.setChannel(toChannel(value)));
    apply('midiInput', (value) => midi.setInputs(toInputs(value)));
  }

  play(note: Note, options: NoteOptions = {}, controls?: Controls): Voice {
    const {player, voices} = this;
    const plan = planNote(note, options, this.host);
    if (!plan) return voices.create({}).discard();
    const voice = player.create(voices, plan);
    this.host.afterInputs(() => (this.prepare() ? player.start(voices, voice, plan, controls) : voice.discard()));
    return voice;
  }

  schedule(when: Seconds, notes: readonly ScoreNote[]): Score {
    const {host, player} = this;
    const isValid =
      host.attempt('when', when, () => (when = toAmount(when ?? 0))) &&
      host.attempt('notes', notes, () => {
        if (!Array.isArray(notes)) throw new Error('Use a list of {time, note}.');
      });
    const score = new ScorePlayback(isValid ? planScore(notes, host) : [], when, player, this.voices, this.group);
    host.afterInputs(() => {
      if (!isValid || !this.prepare()) return score.stop();
      const wait = this.source.waitForScore?.();
      if (!wait) return score.begin();
      holdRender(
        this.output.context,
        outsideZone(() => wait.then((canBegin) => (canBegin ? score.begin() : score.stop()))),
      );
    });
    return score;
  }

  destroy(): void {
    this.midi.setInputs([]);
    this.player.events.close();
    this.group.fadeOut(0);
    this.settings = {};
    this.isDestroyed = true;
  }

  /** @returns Whether there is anything to play. */
  private prepare(): boolean {
    if (this.isDestroyed || this.voices.isGone || isInert(this.output)) return false;
    return this.source.prepare?.() ?? true;
  }

  private tune(tuning: VoiceTuning): void {
    const {voices} = this;
    voices.tune(tuning);
    const applied = {pan: voices.pan, maxVoices: voices.limits.maxVoices};
    this.group.each((member) => member instanceof ScorePlayback && member.voices?.tune(applied));
  }
}
