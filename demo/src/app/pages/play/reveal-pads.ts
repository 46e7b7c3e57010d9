import {
  afterNextRender,
  afterRenderEffect,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
  model,
  untracked,
} from '@angular/core';
import {Activity} from '../../common/messages/activity';
import {BoardStore} from '../../model/board/board-store';
import {Performer} from '../../model/board/performer';
import type {Bank, Pad} from '../../model/board/schema';

/** Scrolls to a pad that is new in the bank, and to the one whose editor opens. */
@Directive({selector: '[appRevealPads]'})
export class RevealPads {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);

  readonly pads = input.required<readonly Pad[]>({alias: 'appRevealPads'});
  /** How many of them are drawn. */
  readonly limit = model.required<number>();
  readonly editedId = input<string>();

  constructor() {
    const store = inject(BoardStore);
    const {activeBank} = inject(Performer);
    const activity = inject(Activity);
    let known: Bank | undefined;
    afterRenderEffect(() => {
      // Once at the end of an import, so that the pads can be played meanwhile.
      if (store.status() !== 'ready' || activity.current()) return;
      const [before, bank] = [known, activeBank()];
      known = bank;
      // The server's folder changes with no act of the user's.
      if (!bank || before?.id !== bank.id || store.isExtra(bank)) return;
      const oldIds = new Set(before.pads.map(({id}) => id));
      // In the middle, clear of the message about it.
      this.reveal(bank.pads.find(({id}) => !oldIds.has(id))?.id, 'center');
    });
    afterRenderEffect(() => this.reveal(this.editedId(), 'nearest'));
  }

  private reveal(padId: string | undefined, block: ScrollLogicalPosition): void {
    const index = untracked(this.pads).findIndex(({id}) => id === padId);
    if (index < 0) return;
    if (index >= untracked(this.limit)) this.limit.set(index + 1);
    const scroll = (): void => this.host.querySelector('.grid')?.children.item(index)?.scrollIntoView({block});
    untracked(() => afterNextRender(scroll, {injector: this.injector}));
  }
}
