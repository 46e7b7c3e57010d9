import type {OutputRef, Signal, SimpleChanges} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {playerClass, type PlayerDirective} from 'ngx-audio-graph/internal';
import type {Voice} from 'ngx-audio-graph/player';
import type {Note} from '../notes/notes';
import type {NoteEvent} from '../playing/note-events';
import type {NoteOptions} from '../playing/note-options';
import type {NoteSource} from '../playing/note-source';
import type {Score, ScoreNote} from '../playing/score';
import {InstrumentEngine, type Settings} from './instrument-engine';

/** What every directive that plays notes has. `Instrument` describes these members. */
export interface InstrumentDirective extends PlayerDirective {
  readonly keysDown: Signal<readonly number[]>;
  readonly started: OutputRef<NoteEvent>;
  readonly ended: OutputRef<NoteEvent>;
  play(note: Note, options?: NoteOptions): Voice;
  schedule(when: Seconds, notes: readonly ScoreNote[]): Score;
  handleMidi(bytes: ArrayLike<number> | null): void;
  ngOnDestroy(): void;
  /** Says what the notes sound like. A directive calls it once, as it is constructed. */
  ɵplayFrom<Source extends NoteSource>(source: Source): Source;
}

/** Each directive declares the inputs itself, for the reason that `playerClass` gives. They are applied here. */
export function instrumentClass(name: string): new () => InstrumentDirective {
  return class extends playerClass(name) implements InstrumentDirective {
    keysDown!: Signal<readonly number[]>;
    started!: OutputRef<NoteEvent>;
    ended!: OutputRef<NoteEvent>;
    #source!: NoteSource;
    #engine!: InstrumentEngine;
    /** The latest value of each input, under the name of its field. */
    #settings: Settings = {};

    ɵplayFrom<Source extends NoteSource>(source: Source): Source {
      this.#engine = new InstrumentEngine(this, this.ɵhost, this.ɵplayer.voices, source);
      this.keysDown = this.#engine.midi.keysDown.asReadonly();
      this.started = this.#engine.player.events.started;
      this.ended = this.#engine.player.events.ended;
      return (this.#source = source);
    }

    override ngOnChanges(changes: SimpleChanges): void {
      const changed = Object.entries(changes).map(([name, {currentValue}]) => [name, currentValue]);
      this.#settings = {...this.#settings, ...Object.fromEntries(changed)};
      this.ɵplayer.applyInputs(changes, () => {
        this.#engine.configure(this.#settings);
        this.#source.configure?.(this.#settings);
      });
    }

    ngOnDestroy(): void {
      this.#engine.destroy();
      this.#source.destroy?.();
    }

    play(note: Note, options?: NoteOptions): Voice {
      return this.#engine.play(note, options);
    }

    schedule(when: Seconds, notes: readonly ScoreNote[]): Score {
      return this.#engine.schedule(when, notes);
    }

    handleMidi(bytes: ArrayLike<number> | null): void {
      this.ɵhost.afterInputs(() => this.#engine.midi.handle(bytes));
    }
  };
}
