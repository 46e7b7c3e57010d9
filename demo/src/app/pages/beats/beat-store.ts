import {computed, inject, Injectable, signal} from '@angular/core';
import {readLocal, writeLocal} from '../../common/browser/local-values';
import {BoardStore} from '../../model/board/board-store';
import {padsOf} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {type Beat, firstBeat, parseBeat, type Row, stepsOf} from './beat';

/** Only decoded audio starts on its sample. */
function keepsTime({sounds: [sound]}: Pad): boolean {
  return !!sound && (sound.type === 'effect' || !sound.stream);
}

/** The beat that is being made. It belongs to this browser, not to the board. */
@Injectable()
export class BeatStore {
  private readonly board = inject(BoardStore).board;
  private readonly kept = signal(parseBeat(readLocal('beat')));

  /** The board's banks, with the pads that a row can play. */
  readonly banks = computed(() =>
    this.board()
      .banks.map((bank) => ({...bank, pads: bank.pads.filter(keepsTime)}))
      .filter(({pads}) => pads.length),
  );
  readonly pads = computed(() => new Map(padsOf({banks: this.banks()}).map((pad) => [pad.id, pad])));
  readonly beat = computed(() => this.kept() ?? firstBeat([...this.pads().keys()]));

  change(change: Partial<Beat>): void {
    this.kept.set({...this.beat(), ...change});
    writeLocal('beat', JSON.stringify(this.kept()));
  }

  changeRow(index: number, change: Partial<Row>): void {
    const {rows} = this.beat();
    this.change({rows: rows.with(index, {...rows[index], ...change})});
  }

  toggleStep(index: number, step: number): void {
    const {steps} = this.beat().rows[index];
    this.changeRow(index, {steps: steps.with(step, !steps[step])});
  }

  /** A step has one note, so a new one replaces the old. */
  toggleNote(note: Beat['line'][number], step: number): void {
    const {line} = this.beat();
    this.change({line: line.with(step, line[step] === note ? null : note)});
  }

  /** With the first pad that has no row yet. */
  addRow(): void {
    const {rows} = this.beat();
    const ids = [...this.pads().keys()];
    const padId = ids.find((id) => rows.every((row) => row.padId !== id)) ?? ids[0];
    this.change({rows: [...rows, {padId, steps: stepsOf('')}]});
  }

  removeRow(index: number): void {
    this.change({rows: this.beat().rows.toSpliced(index, 1)});
  }

  clear(): void {
    const {rows, line} = this.beat();
    this.change({rows: rows.map((row) => ({...row, steps: stepsOf('')})), line: line.map(() => null)});
  }
}
