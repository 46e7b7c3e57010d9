import {DestroyRef, Directive, inject} from '@angular/core';
import {Performer} from '../../model/board/performer';
import {Hotkeys, KEY_HOLDER} from '../shared/hotkeys';

const HOLDER = 'pointer:';

function padIdAt({target}: Event): string | undefined {
  return (target as Element).closest<HTMLElement>('[data-pad-id]')?.dataset['padId'];
}

/**
 * Plays the pad buttons inside its host, by finger, mouse, Enter, Space or screen reader. Releases are heard on the
 * window, because a change of bank can take a button away from under a finger.
 */
@Directive({
  host: {
    '(pointerdown)': 'onPointerDown($event)',
    '(window:pointerup)': 'onPointerUp($event)',
    '(window:pointercancel)': 'onSwipe($event)',
    '(window:blur)': 'releaseAll()',
    '(keydown)': 'onKey($event)',
    '(keyup)': 'onKey($event)',
    '(click)': 'onClick($event)',
    '(contextmenu)': 'onContextMenu($event)',
  },
})
export class PadPointers {
  private readonly performer = inject(Performer);
  private readonly hotkeys = inject(Hotkeys);
  /** By pointer, the pads that wait for their finger to lift. */
  private readonly waiting = new Map<number, string>();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.releaseAll());
  }

  protected onPointerDown(event: PointerEvent): void {
    const padId = padIdAt(event);
    if (!padId || event.button !== 0) return;
    // A finger may yet turn out to be scrolling, and by then the music would be gone.
    if (event.pointerType === 'touch' && this.performer.isDrastic(padId)) this.waiting.set(event.pointerId, padId);
    else this.performer.press(HOLDER + event.pointerId, padId);
  }

  protected onPointerUp({pointerId}: PointerEvent): void {
    const padId = this.waiting.get(pointerId);
    this.waiting.delete(pointerId);
    if (padId) this.performer.tap(padId);
    else this.performer.release(HOLDER + pointerId);
  }

  /** The browser has taken the finger over, to scroll. */
  protected onSwipe({pointerId}: PointerEvent): void {
    this.waiting.delete(pointerId);
    this.performer.cancel(HOLDER + pointerId);
  }

  /** Takes over from the button's own click, which comes too late and cannot be held. `Hotkeys` releases. */
  protected onKey(event: KeyboardEvent): void {
    const padId = padIdAt(event);
    if (!padId || (event.key !== 'Enter' && event.key !== ' ')) return;
    // A key that is Go, or that some pad is bound to, does that wherever the focus is.
    if (this.hotkeys.actionFor(event)) return;
    event.preventDefault();
    if (event.type === 'keydown' && !event.repeat) this.performer.press(KEY_HOLDER + event.code, padId);
  }

  /** A click that no pointer made comes from assistive technology. */
  protected onClick(event: MouseEvent): void {
    const padId = padIdAt(event);
    if (padId && event.detail === 0) this.performer.tap(padId);
  }

  /** On a touch screen, holding a pad would open the menu. */
  protected onContextMenu(event: MouseEvent): void {
    if (padIdAt(event)) event.preventDefault();
  }

  protected releaseAll(): void {
    this.waiting.clear();
    this.performer.releaseAll(HOLDER);
  }
}
