import {computed, inject, Injectable} from '@angular/core';
import {isTaken, isTyping} from '../../common/ui/key-events';
import {BoardStore} from '../../model/board/board-store';
import {ACTION_KEYS, chordOf, keyLayout} from '../../model/board/key-layout';
import {Performer} from '../../model/board/performer';
import type {Action, Pad} from '../../model/board/schema';

export const KEY_HOLDER = 'key:';
/** These keep Space, even where it is Go or a pad's key. The last are the steps of a beat. */
const TICKED_BY_SPACE = '[type=checkbox], [type=radio], [role=toolbar] [aria-pressed]';

/** Plays the board from the computer's keyboard. The shell hands it the keys that the open page has no use for. */
@Injectable({providedIn: 'root'})
export class Hotkeys {
  private readonly store = inject(BoardStore);
  private readonly performer = inject(Performer);
  private readonly taken = new Set<string>();

  /**
   * The board page's pads, while it shows any: the bank's, or those that a search has found. It is asked at each key,
   * which may come before a change of bank is rendered.
   */
  padsOnShow?: () => readonly Pad[] | undefined;
  readonly layout = computed(() => keyLayout(this.performer.activeBank(), this.store.banks()));
  readonly spaceIsGo = computed(() => !!this.performer.setList.list()?.spaceIsGo);
  readonly goKey = computed(() => (this.spaceIsGo() ? 'Space' : 'Backslash'));

  /**
   * @param atPiano Whether the letters are a piano and Space its pedal. A slip there must fire no pad and no cue, so
   * the keys that pads have from their places do not count, and Space is not Go.
   */
  actionFor(event: KeyboardEvent, atPiano = false): Action | undefined {
    const find = (chord: string): Action | undefined => {
      const pad = this.layout().padByCode.get(chord);
      const isGo = this.spaceIsGo() && !atPiano;
      const fixed = ACTION_KEYS.get(isGo ? chord.replace(/\bSpace$/, 'Backslash') : chord)?.action;
      return fixed ?? (pad && (!atPiano || pad.key) && this.isInReach(pad) ? {type: 'pad', padId: pad.id} : undefined);
    };
    const chord = chordOf(event);
    // A little finger that rests on Shift changes nothing, unless that chord has a job of its own.
    return find(chord) ?? (chord === `Shift+${event.code}` ? find(event.code) : undefined);
  }

  down(event: KeyboardEvent, atPiano: boolean): void {
    const ticks = event.code === 'Space' && (event.target as Element).matches?.(TICKED_BY_SPACE);
    const action = ticks || isTyping(event) || isTaken(event) ? undefined : this.actionFor(event, atPiano);
    if (!action) return;
    event.preventDefault();
    if (event.repeat) return;
    this.taken.add(event.code);
    if (action.type === 'pad') this.performer.press(KEY_HOLDER + event.code, action.padId);
    else this.performer.perform(action);
  }

  up(event: KeyboardEvent): void {
    // Firefox would click the focused button on the release of Space.
    if (this.taken.delete(event.code)) event.preventDefault();
    // macOS sends no keyup for keys that were let go while Command was down.
    if (event.key === 'Meta') this.releaseAll();
    else this.performer.release(KEY_HOLDER + event.code);
  }

  releaseAll(): void {
    this.taken.clear();
    this.performer.releaseAll(KEY_HOLDER);
  }

  /** A key fires no pad that a search or show mode hides, unless it is bound for every bank. */
  private isInReach(pad: Pad): boolean {
    return (pad.anyBank && !!pad.key) || (this.padsOnShow?.()?.includes(pad) ?? !this.store.locked());
  }
}
