import {DestroyRef, Directive, inject} from '@angular/core';
import {Performer} from '../../model/board/performer';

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
    '(window:pointercancel)': 'onPointerUp($event)',
    '(window:blur)': 'releaseAll()',
    '(keydown)': 'onKey($event)',
    '(keyup)': 'onKey($event)',
    '(click)': 'onClick($event)',
    '(contextmenu)': 'onContextMenu($event)',
  },
})
export class PadPointers {
  private readonly performer = inject(Performer);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.releaseAll());
  }

  protected onPointerDown(event: PointerEvent): void {
    const padId = padIdAt(event);
    if (padId && event.button === 0) this.performer.press(HOLDER + event.pointerId, padId);
  }

  protected onPointerUp(event: PointerEvent): void {
    this.performer.release(HOLDER + event.pointerId);
  }

  /** Takes over from the button's own click, which comes too late and cannot be held. `PadKeyboard` releases. */
  protected onKey(event: KeyboardEvent): void {
    const padId = padIdAt(event);
    if (!padId || (event.key !== 'Enter' && event.key !== ' ')) return;
    // A key that some pad is bound to plays that pad, wherever the focus is.
    if (this.performer.activeBank()?.pads.some(({key}) => key === event.code)) return;
    event.preventDefault();
    if (event.type === 'keydown' && !event.repeat) this.performer.press(`key:${event.code}`, padId);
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
    this.performer.releaseAll(HOLDER);
  }
}
