import {inject, Injectable} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {isTyping, shortcutOf} from '../../common/ui/key-events';
import {BoardStore, LOCKED} from '../../model/board/board-store';

const CHANGED = 'The board has changed since. The Undo and Redo buttons go one change at a time.';
/** Its work is not on the board yet, so an undo would take back something else, behind it. */
const DIALOG_WITHOUT_UNDO = '[role="dialog"]:not(:has(app-undo-buttons))';

/** Undoes and redoes, says what that was, and offers the way back. */
@Injectable({providedIn: 'root'})
export class Undoer {
  private readonly store = inject(BoardStore);
  private readonly notices = inject(Notices);

  step(direction: 'undo' | 'redo'): void {
    if (this.store.locked()) return this.notices.show({text: LOCKED});
    const label = this.store[`${direction}Label`]();
    if (!label) return;
    this.store[direction]();
    if (direction === 'undo') this.offer('redo', `Undone: ${label}.`);
    else this.offer('undo', `Redone: ${label}.`);
  }

  /** Takes the keys for undo and redo, unless a field has a use for them. */
  onShortcut(event: KeyboardEvent): void {
    const letter = !isTyping(event) && shortcutOf(event);
    if ((letter !== 'y' && letter !== 'z') || document.querySelector(DIALOG_WITHOUT_UNDO)) return;
    this.step(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
    event.preventDefault();
  }

  /** Tells of a change, with a button that takes it back for as long as it is the latest. */
  offer(direction: 'undo' | 'redo', text: string, details?: readonly string[]): void {
    const board = this.store.board();
    const run = (): void => (this.store.board() === board ? this.step(direction) : this.notices.show({text: CHANGED}));
    this.notices.show({text, details, action: {label: direction === 'undo' ? 'Undo' : 'Redo', run}});
  }
}
