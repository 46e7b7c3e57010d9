import {booleanAttribute, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  type DirectiveHost,
  holdRender,
  isInert,
  outsideZone,
  type VoiceGroup,
  VoiceOwner,
  type VoiceTuning,
} from 'ngx-audio-graph/internal';
import type {Voice} from 'ngx-audio-graph/player';
import type {InstrumentOptions} from './instrument';
import {MidiPlayer} from './midi/midi-player';
import {type Note, noteToMidi} from './notes/notes';
import type {Bend} from './playing/bend';
import {DEFAULT_STAGES, fromAdsr, STAGES, type Stages, toAmount} from './playing/envelope';
import {type NoteOptions, planNote} from './playing/note-options';
import {NotePlayer} from './playing/note-player';
import {planScore, type Score, type ScoreNote} from './playing/score';
import {ScorePlayback} from './playing/score-playback';
import {type InstrumentSource, isName, isNoteMap, type Origin, sameOrigin} from './samples/instrument-source';
import {SampleSet} from './samples/sample-set';
import {
  DEFAULT_FORMAT,
  DEFAULT_SOUNDFONT,
  isInstrumentName,
  NAME_TO_URL,
  nameToUrl,
  type SoundfontFormat,
} from './soundfont/name-to-url';
import {suggestNames} from './soundfont/suggest';

/** The options as a template may give them, which is unchecked. */
export type Settings = {readonly [Name in keyof InstrumentOptions]?: unknown} & {
  readonly source?: InstrumentSource | null;
};

function toNotes(notes: unknown): number[] | undefined {
  if (notes == null) return undefined;
  if (!Array.isArray(notes) || !notes.length) throw new Error('Use a list of at least one note, or null for all.');
  return notes.map(noteToMidi);
}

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

/** An instrument with no template: what `waInstrument` and `InstrumentService` both play through. */
export class InstrumentEngine {
  readonly samples: SampleSet;
  readonly player: NotePlayer;
  readonly midi: MidiPlayer;
  private readonly voices: VoiceOwner;
  private settings: Settings = {};
  private notes?: readonly number[];
  private readonly stages = {...DEFAULT_STAGES};
  private adsr?: Stages;
  private isDestroyed = false;

  constructor(
    private readonly output: AudioNode,
    private readonly host: DirectiveHost,
    private readonly group: VoiceGroup,
  ) {
    this.samples = new SampleSet(output.context, host);
    this.player = new NotePlayer(output.context, host, this.samples);
    this.midi = new MidiPlayer(
      (note, velocity, bend) => this.play(note, {velocity}, bend),
      (input, cause) => host.fail(`cannot open the MIDI input "${input.name}", which another program may hold`, cause),
    );
    this.voices = new VoiceOwner(output, host, group);
    this.voices.limits.maxVoices = 64;
    this.voices.watch((voice) => this.player.events.follow(voice));
  }

  /** Applies what differs from the last call, apart from `volume` and `muted`. */
  configure(next: Settings): void {
    if (this.isDestroyed) return;
    const {player, midi, settings: last, notes: lastNotes} = this;
    const differs = (name: keyof Settings): boolean => !Object.is(next[name], last[name]);
    const apply = (name: keyof Settings, use: (value: unknown) => void): unknown =>
      differs(name) && this.host.attempt(name, next[name], () => use(next[name]));
    this.settings = next;

    for (const name of STAGES) apply(name, (value) => (this.stages[name] = toAmount(value ?? DEFAULT_STAGES[name])));
    apply('adsr', (value) => (this.adsr = value == null ? undefined : fromAdsr(value)));
    player.stages = this.adsr ?? this.stages;
    player.loop = booleanAttribute(next.loop);
    player.standIn = booleanAttribute(next.fallbackTone);
    if (differs('pan') || differs('maxVoices')) this.tune({pan: next.pan, maxVoices: next.maxVoices});
    apply('bendRange', (value) => (midi.bendRange = toAmount(value ?? 2, 48)));
    apply('midiChannel', (value) => midi.setChannel(toChannel(value)));
    apply('midiInput', (value) => midi.setInputs(toInputs(value)));
    apply('notes', (value) => (this.notes = toNotes(value)));

    const moved = isName(next.source) && (differs('soundfont') || differs('format'));
    if (moved || !sameOrigin(next.source, last.source) || `${this.notes}` !== `${lastNotes}`) this.choose();
    if (booleanAttribute(next.preload ?? true)) this.loadIfIdle();
  }

  play(note: Note, options: NoteOptions = {}, bend?: Bend): Voice {
    const {player, voices} = this;
    const plan = planNote(note, options, this.host);
    if (!plan) return voices.create({}).discard();
    const voice = player.create(voices, plan);
    this.host.afterInputs(() => (this.prepare() ? player.start(voices, voice, plan, bend) : voice.discard()));
    return voice;
  }

  load(): Promise<void> {
    return this.host.withInputs(() => this.samples.load());
  }

  schedule(when: Seconds, notes: readonly ScoreNote[]): Score {
    const {host, player, samples} = this;
    const isValid =
      host.attempt('when', when, () => (when = toAmount(when ?? 0))) &&
      host.attempt('notes', notes, () => {
        if (!Array.isArray(notes)) throw new Error('Use a list of {time, note}.');
      });
    const score = new ScorePlayback(isValid ? planScore(notes, host) : [], when, player, this.voices, this.group);
    host.afterInputs(() => {
      if (!isValid || !this.prepare()) score.stop();
      else if (samples.phase === 'loaded' || player.usesTone) score.begin();
      else
        holdRender(
          this.output.context,
          outsideZone(() => this.beginOnceLoaded(score)),
        );
    });
    return score;
  }

  destroy(): void {
    this.midi.setInputs([]);
    this.player.events.close();
    this.group.fadeOut(0);
    this.samples.wish = undefined;
    this.samples.reset();
    this.settings = {};
    this.isDestroyed = true;
  }

  private async beginOnceLoaded(score: ScorePlayback): Promise<void> {
    // Another instrument may be chosen on the way. A failure has been reported already.
    while (this.samples.phase === 'loading') await this.samples.load().catch(() => undefined);
    if (this.samples.phase === 'loaded') score.begin();
    else score.stop();
  }

  /** Starts the load that a note needs. @returns Whether there is anything to play. */
  private prepare(): boolean {
    if (this.isDestroyed || this.voices.isGone || isInert(this.output)) return false;
    this.loadIfIdle();
    if (this.samples.wish || this.player.usesTone) return true;
    this.host.fail('has nothing to play', 'Give it a name, a soundfont file or a map of notes.');
    return false;
  }

  private loadIfIdle(): void {
    // A failure has been reported already.
    if (this.samples.phase === 'idle') outsideZone(() => this.samples.load().catch(() => undefined));
  }

  private tune(tuning: VoiceTuning): void {
    const {voices} = this;
    voices.tune(tuning);
    const applied = {pan: voices.pan, maxVoices: voices.limits.maxVoices};
    this.group.each((member) => member instanceof ScorePlayback && member.voices?.tune(applied));
  }

  private choose(): void {
    const {source, soundfont, format} = this.settings;
    const toUrl = untracked(() => this.host.injector.get(NAME_TO_URL));
    const origin = (): Origin => {
      if (isName(source)) {
        return toUrl(source, (soundfont as string) ?? DEFAULT_SOUNDFONT, (format as SoundfontFormat) ?? DEFAULT_FORMAT);
      }
      if (source instanceof URL) return source.href;
      const isFile = typeof source === 'string' || 'arrayBuffer' in Object(source) || 'byteLength' in Object(source);
      if (isFile || isNoteMap(source)) return source as Origin;
      throw new Error('Give it a name, a soundfont file or a map of notes.');
    };
    // An app's own resolver may have names of its own, so they are doubted only when they fail.
    const isDoubtful = isName(source) && toUrl !== nameToUrl && !isInstrumentName(source);
    this.samples.reset();
    this.samples.wish = source
      ? {origin, notes: this.notes, advice: isDoubtful ? suggestNames(source) : ''}
      : undefined;
  }
}
