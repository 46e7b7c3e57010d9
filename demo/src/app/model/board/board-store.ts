import {computed, Injectable, signal} from '@angular/core';
import type {Edit} from './edits';
import {History} from './history';
import {LIMITS, TOO_MANY_PADS} from './limits';
import {padsOf} from './queries';
import type {Bank, Binding, Board, Pad} from './schema';
import {starterBoard} from './starter';

export const LOCKED = 'Show mode locks the board. Leave it to make changes.';

/** 'failed' means that there is no board to show; `problem` says why. */
export type BoardStatus = 'loading' | 'ready' | 'failed';

/** The board in memory, with undo. It knows nothing of where boards are kept: see `BoardSaver`. */
@Injectable({providedIn: 'root'})
export class BoardStore {
  private readonly current = signal(starterBoard());
  private readonly extra = signal<readonly Bank[]>([]);
  private readonly pending = signal<readonly Edit[]>([]);
  private readonly state = signal<{status: BoardStatus; problem?: string}>({status: 'loading'});
  private readonly history = new History();

  readonly board = this.current.asReadonly();
  readonly status = computed(() => this.state().status);
  readonly problem = computed(() => this.state().problem);
  /** The edits that storage has not yet confirmed, oldest first. */
  readonly unsaved = this.pending.asReadonly();
  /** Set in show mode: it refuses every change, undo and redo. */
  readonly locked = signal(false);
  readonly undoLabel = computed(() => this.history.nextUndo()?.label);
  readonly redoLabel = computed(() => this.history.nextRedo()?.label);

  /** The board's own banks, hidden ones too, and then the extra ones. */
  readonly banks = computed<readonly Bank[]>(() =>
    this.status() === 'failed' ? [] : [...this.board().banks, ...this.extra()],
  );
  /** Every pad of `banks`, by id. */
  readonly pads = computed<ReadonlyMap<string, Pad>>(
    () => new Map(padsOf({banks: this.banks()}).map((pad) => [pad.id, pad])),
  );
  /** The bank of every pad, by the pad's id. */
  readonly banksByPad = computed<ReadonlyMap<string, Bank>>(
    () => new Map(this.banks().flatMap((bank) => bank.pads.map(({id}) => [id, bank]))),
  );

  /**
   * Applies an edit as one step to undo. `label` names it, as in "Delete Kick".
   * @throws if the board is locked, or would pass its limit of pads.
   */
  change(label: string, edit: Edit, group?: string): void {
    if (this.locked()) throw new Error(LOCKED);
    const before = this.board();
    const after = edit(before);
    if (after === before) return;
    if (padsOf(after).length > Math.max(LIMITS.pads, padsOf(before).length)) throw new Error(TOO_MANY_PADS);
    this.history.record({label, before, after, group});
    this.current.set(after);
    this.pending.update((edits) => [...edits, edit]);
  }

  /** Adds an edit to the last step, which must have a group, so that one undo takes back both. */
  amend(edit: Edit): void {
    const last = this.history.nextUndo();
    this.change(last?.label ?? 'Change', edit, last?.group);
  }

  /** Applies an edit that is no act of the user's: it cannot be undone, and show mode does not stop it. */
  migrate(edit: Edit): void {
    this.current.update(edit);
    this.pending.update((edits) => [...edits, edit]);
  }

  updateBindings(change: (bindings: readonly Binding[]) => Binding[]): void {
    this.change('Change controller bindings', (board) => ({...board, bindings: change(board.bindings)}));
  }

  /** Shows banks that cannot be edited and are neither saved nor exported. Build them with `urlSound`. */
  setExtraBanks(banks: readonly Bank[]): void {
    this.extra.set(banks);
  }

  isExtra(bank: Bank): boolean {
    return this.extra().includes(bank);
  }

  /** Undefined for a pad of an extra bank. */
  ownBankOf(padId: string): Bank | undefined {
    return this.board().banks.find(({pads}) => pads.some(({id}) => id === padId));
  }

  undo(): void {
    const step = !this.locked() && this.history.undo();
    if (step) this.restore(step.before);
  }

  redo(): void {
    const step = !this.locked() && this.history.redo();
    if (step) this.restore(step.after);
  }

  forgetUndo(): void {
    this.history.clear();
  }

  /** Takes a board from storage, and applies the unsaved edits on top of it. */
  load(board: Board): void {
    // Undo goes back to whole boards, which would wipe out what another tab did.
    this.history.clear();
    this.current.set(this.pending().reduce((edited, edit) => edit(edited), board));
    this.state.set({status: 'ready'});
  }

  markSaved(count: number): void {
    this.pending.update((edits) => edits.slice(count));
  }

  fail(problem: string): void {
    this.state.set({status: 'failed', problem});
  }

  private restore(target: Board): void {
    const from = JSON.stringify(this.board());
    this.current.set(target);
    this.pending.update((edits) => [...edits, (board) => (JSON.stringify(board) === from ? target : board)]);
  }
}
