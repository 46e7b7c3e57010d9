import {computed, DestroyRef, Directive, inject} from '@angular/core';
import {isTaken, isTyping} from '../../common/ui/key-events';
import {ACTION_KEYS, keyLayout} from '../../model/board/key-layout';
import {Performer} from '../../model/board/performer';

const HOLDER = 'key:';

/** Plays the active bank from the computer's keyboard for as long as its host is on the page. */
@Directive({
  host: {
    '(document:keydown)': 'onKeyDown($event)',
    '(document:keyup)': 'onKeyUp($event)',
    '(window:blur)': 'releaseAll()',
  },
})
export class PadKeyboard {
  private readonly performer = inject(Performer);

  readonly layout = computed(() => keyLayout(this.performer.activeBank()));

  constructor() {
    inject(DestroyRef).onDestroy(() => this.releaseAll());
  }

  protected onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event) || isTaken(event)) return;
    const pad = this.layout().padByCode.get(event.code);
    // Escape is the shell's, since it works on every page.
    const action = event.code === 'Escape' ? undefined : ACTION_KEYS.get(event.code)?.action;
    if (pad || action) event.preventDefault();
    if (event.repeat) return;
    if (pad) this.performer.press(HOLDER + event.code, pad.id);
    else if (action) this.performer.perform(action);
  }

  protected onKeyUp(event: KeyboardEvent): void {
    // macOS sends no keyup for keys that were let go while Command was down.
    if (event.key === 'Meta') this.releaseAll();
    else this.performer.release(HOLDER + event.code);
  }

  protected releaseAll(): void {
    this.performer.releaseAll(HOLDER);
  }
}
