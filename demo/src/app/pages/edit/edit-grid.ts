import {LiveAnnouncer} from '@angular/cdk/a11y';
import {CdkDrag, CdkDropList} from '@angular/cdk/drag-drop';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  Injector,
  input,
  model,
} from '@angular/core';
import {BoardStore} from '../../model/board/board-store';
import {movePad, removePad} from '../../model/board/edits';
import type {PadKey} from '../../model/board/key-layout';
import {padName} from '../../model/board/queries';
import type {Bank, Pad} from '../../model/board/schema';
import {PadFace} from '../shared/pad-face';
import {Deleter} from './deleter';

/** The pads of the board page while it is being edited: a press selects, and a drag or Alt and an arrow moves. */
@Component({
  selector: 'app-edit-grid',
  imports: [CdkDrag, CdkDropList, PadFace],
  template: `
    <p id="edit-help" class="hint">
      Choose a pad to edit it. Drag it, or hold Alt and use the arrow keys, to move it. Delete removes it.
    </p>
    <div
      class="grid"
      cdkDropList
      cdkDropListOrientation="mixed"
      [cdkDropListDisabled]="!movable()"
      [style.--columns]="bank()?.columns ?? 6"
      (cdkDropListDropped)="move($event.item.data, $event.currentIndex)"
    >
      @for (pad of pads(); track pad.id) {
        <!-- eslint-disable-next-line @angular-eslint/template/elements-content -- appPad fills it. -->
        <button
          cdkDrag
          cdkDragPreviewContainer="parent"
          aria-describedby="edit-help"
          [appPad]="pad"
          [key]="keys().get(pad.id)"
          [cdkDragData]="pad"
          [cdkDragStartDelay]="{touch: 300, mouse: 0}"
          [attr.aria-pressed]="pad.id === selectedId()"
          (click)="selectedId.set(pad.id)"
          (keydown)="onKey($event, pad, $index)"
        ></button>
      }
    </div>
  `,
  styleUrl: '../shared/pad-grid.css',
  styles: `
    .grid button {
      cursor: grab;
    }

    .grid [aria-pressed='true'] {
      box-shadow: 0 0 0 3px var(--text);
      outline-offset: 4px;
    }

    .cdk-drag-placeholder {
      opacity: 0.25;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditGrid {
  private readonly store = inject(BoardStore);
  private readonly deleter = inject(Deleter);
  private readonly announcer = inject(LiveAnnouncer);
  private readonly injector = inject(Injector);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  readonly pads = input.required<readonly Pad[]>();
  /** Undefined for the results of a search, which have no order to change. */
  readonly bank = input.required<Bank | undefined>();
  readonly keys = input.required<ReadonlyMap<string, PadKey>>();
  readonly selectedId = model<string>();

  protected movable(): boolean {
    const bank = this.bank();
    return !!bank && !this.store.isExtra(bank);
  }

  protected move(pad: Pad, to: number): void {
    const bank = this.bank();
    if (!bank || !this.movable() || !(to in this.pads()) || bank.pads[to] === pad) return;
    this.store.change(`Move ${padName(pad)}`, movePad(pad.id, bank.id, to));
    void this.announcer.announce(`${padName(pad)} is now ${to + 1} of ${bank.pads.length}`);
    this.focus(to);
  }

  protected onKey(event: KeyboardEvent, pad: Pad, index: number): void {
    const columns = getComputedStyle(this.host.querySelector('.grid')!).gridTemplateColumns.split(' ').length;
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
    };
    const step = steps[event.key];
    if (step) {
      event.preventDefault();
      if (event.altKey) this.move(pad, index + step);
      else this.buttons()[index + step]?.focus();
    } else if (event.key === 'Delete' && !event.repeat && this.store.ownBankOf(pad.id)) {
      event.preventDefault();
      this.deleter.delete(padName(pad), removePad(pad.id));
      this.focus(Math.min(index, this.pads().length - 2));
    }
  }

  private buttons(): HTMLElement[] {
    return [...this.host.querySelectorAll('button')];
  }

  private focus(index: number): void {
    afterNextRender(() => this.buttons()[index]?.focus(), {injector: this.injector});
  }
}
