import {booleanAttribute} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  applyInputs,
  type DirectiveHost,
  holdRender,
  type Inputs,
  numberWithin,
  outsideZone,
  reportIfClosed,
  type VoiceGroup,
  VoicePool,
} from 'ngx-audio-graph/internal';
import type {Voice} from 'ngx-audio-graph/player';
import {MidiPlayer} from '../midi/midi-player';
import type {Note} from '../notes/notes';
import type {Controls} from '../playing/controls';
import {fromAdsr, STAGES, type Stages} from '../playing/envelope';
import {type NoteOptions, planNote} from '../playing/note-options';
import {NotePlayer} from '../playing/note-player';
import type {NoteSource} from '../playing/note-source';
import {planScore, type Score, type ScoreNote} from '../playing/score';
import {ScorePlayback} from '../playing/score-playback';

export const DEFAULT_MAX_VOICES = 64;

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
      {
        hasOneNoteAKey: source.hasOneNoteAKey,
        strike: (note, velocity, controls) => this.play(note, {velocity}, controls),
      },
      (input, cause) => host.fail(`cannot open the MIDI input "${input.name}", which another program may hold`, cause),
    );
    this.voices = new VoicePool(output, host, group);
    this.voices.limits.maxVoices = DEFAULT_MAX_VOICES;
    this.voices.watch((voice) => this.player.events.follow(voice));
  }

  /** Applies the inputs or options that have changed. */
  configure(changed: Inputs): void {
    if (this.isDestroyed) return;
    const {player, midi, stages, voices} = this;
    const setStage = (name: keyof Stages) => (value: unknown) =>
      value == null ? delete stages[name] : (stages[name] = numberWithin(value, 0));
    applyInputs(this.host, changed, {
      ...Object.fromEntries(STAGES.map((name) => [name, setStage(name)])),
      adsr: (value) => (this.adsr = value == null ? undefined : fromAdsr(value)),
      loop: (value) => (player.loop = booleanAttribute(value)),
      bendRange: (value) => (midi.bendRange = numberWithin(value ?? 2, 0, 48)),
      midiChannel: (value) => midi.setChannel(toChannel(value)),
      midiInput: (value) => midi.setInputs(toInputs(value)),
    });
    player.stages = this.adsr ?? stages;
    if ('pan' in changed || 'maxVoices' in changed) {
      voices.configure({pan: changed['pan'], maxVoices: changed['maxVoices']});
      const applied = {pan: voices.pan, maxVoices: voices.limits.maxVoices};
      this.group.each((member) => member instanceof ScorePlayback && member.voices?.configure(applied));
    }
    this.source.configure(changed);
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
      host.attempt('when', when, () => (when = numberWithin(when ?? 0, 0))) &&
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
    this.source.destroy();
    this.isDestroyed = true;
  }

  /** @returns Whether there is anything to play. */
  private prepare(): boolean {
    reportIfClosed(this.output.context, this.host);
    if (this.isDestroyed || !this.voices.canPlay) return false;
    return this.source.prepare?.() ?? true;
  }
}
