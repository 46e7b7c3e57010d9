import {computed, inject, Injectable} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {Gestures} from '../../common/ui/gestures';
import {type Beat, firstBeat, MOST_ROWS, type Row, stepsOf} from '../../model/board/beat';
import {BoardStore, LOCKED} from '../../model/board/board-store';
import {padsOf} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';

/** Only decoded audio starts on its sample. */
function keepsTime({sounds: [sound]}: Pad): boolean {
  return !!sound && (sound.type === 'effect' || !sound.stream);
}

/** The board's beat, and the edits of it. Each changes only its own part, so that two tabs can edit at once. */
@Injectable()
export class BeatStore {
  private readonly store = inject(BoardStore);
  private readonly gestures = inject(Gestures);
  private readonly notices = inject(Notices);

  /** The board's banks, with the pads that a row can play. */
  readonly banks = computed(() =>
    this.ownBanks()
      .map((bank) => ({...bank, pads: bank.pads.filter(keepsTime)}))
      .filter(({pads}) => pads.length),
  );
  private readonly ownBanks = computed(() => this.store.board().banks);
  readonly pads = computed(() => new Map(padsOf({banks: this.banks()}).map((pad) => [pad.id, pad])));
  readonly beat = computed(() => this.store.board().beat ?? firstBeat([...this.pads().keys()]));
  readonly locked = this.store.locked.asReadonly();

  /** A run of changes to one setting is one step to undo. */
  adjust(setting: 'bpm' | 'swing' | 'brightness', value: number): void {
    this.edit(
      `Change the beat’s ${setting === 'bpm' ? 'tempo' : setting}`,
      () => ({[setting]: value}),
      this.gestures.group(`beat ${setting}`),
    );
  }

  choosePad(index: number, padId: string): void {
    this.editRow('Change a row’s sound', index, () => ({padId}), this.gestures.group(`beat row ${index}`));
  }

  toggleStep(index: number, step: number): void {
    const isOn = !this.beat().rows[index].steps[step];
    this.editRow('Change a step', index, ({steps}) => ({steps: steps.with(step, isOn)}));
  }

  /** A step has one note, so a new one replaces the old. */
  toggleNote(note: Beat['line'][number], step: number): void {
    const next = this.beat().line[step] === note ? null : note;
    this.edit('Change a note', ({line}) => ({line: line.with(step, next)}));
  }

  /** With the first pad that has no row yet. */
  addRow(): void {
    const ids = [...this.pads().keys()];
    const padId = ids.find((id) => this.beat().rows.every((row) => row.padId !== id)) ?? ids[0];
    this.edit('Add a row', ({rows}) => ({rows: [...rows, {padId, steps: stepsOf('')}].slice(0, MOST_ROWS)}));
  }

  /** @returns Whether it has changed anything. So does `clear`. */
  removeRow(index: number): boolean {
    const {padId} = this.beat().rows[index];
    return this.edit('Remove a row', ({rows}) =>
      rows[index]?.padId === padId ? {rows: rows.toSpliced(index, 1)} : {},
    );
  }

  clear(): boolean {
    return this.edit('Clear all steps', ({rows, line}) => ({
      rows: rows.map((row) => ({...row, steps: stepsOf('')})),
      line: line.map(() => null),
    }));
  }

  private editRow(label: string, index: number, change: (row: Row) => Partial<Row>, group?: string): void {
    this.edit(
      label,
      ({rows}) => ({rows: rows.map((row, at) => (at === index ? {...row, ...change(row)} : row))}),
      group,
    );
  }

  private edit(label: string, change: (beat: Beat) => Partial<Beat>, group?: string): boolean {
    const [shown, before] = [this.beat(), this.store.board()];
    if (this.locked()) this.notices.show({text: LOCKED});
    else if (JSON.stringify({...shown, ...change(shown)}) !== JSON.stringify(shown)) {
      this.store.change(
        label,
        (board) => ({...board, beat: {...(board.beat ?? shown), ...change(board.beat ?? shown)}}),
        group,
      );
    }
    return this.store.board() !== before;
  }
}
