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
  signal,
} from '@angular/core';
import {BoardStore} from '../../model/board/board-store';
import {movePad} from '../../model/board/edits';
import type {PadKey} from '../../model/board/key-layout';
import {padName} from '../../model/board/queries';
import type {Bank, Pad} from '../../model/board/schema';
import {arrowStep} from '../shared/arrow-step';
import {PadFace} from '../shared/pad-face';
import {Deleter} from './deleter';

/** The pads of the board page while it is being edited: a press selects, and a drag or Alt and an arrow moves. */
@Component({
  selector: 'app-edit-grid',
  imports: [CdkDrag, CdkDropList, PadFace],
  template: `
    <div class="row">
      <p id="edit-help" class="hint grow">
        Choose a pad to edit it<span>, or several with Ctrl or Shift</span>. Drag it<span
          >, or use Alt and the arrow keys,</span
        >
        to move it.
      </p>
      <button type="button" class="button small" [attr.aria-pressed]="adding()" (click)="adding.set(!adding())">
        Select several
      </button>
      <button type="button" class="button small" (click)="selectAll()">Select all</button>
    </div>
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
          [attr.aria-pressed]="selectedIds().includes(pad.id)"
          (click)="select($event, pad, $index)"
          (keydown)="onKey($event, pad, $index)"
        ></button>
      }
    </div>
  `,
  styleUrl: '../shared/pad-grid.css',
  styles: `
    #edit-help {
      min-width: min(18rem, 100%);
    }

    @media (pointer: coarse) {
      #edit-help span {
        display: none;
      }
    }

    .grid button {
      border-style: dashed;
      border-color: var(--border-strong);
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
  host: {'[class.picking]': 'adding()'},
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
  /** Every pad of the bank or the search, those not drawn yet too. */
  readonly all = input.required<readonly Pad[]>();
  /** In the order in which they were chosen. */
  readonly selectedIds = model.required<readonly string[]>();

  /** Stands in for Ctrl on a touch screen. */
  protected readonly adding = signal(false);

  protected select({shiftKey, ctrlKey, metaKey}: MouseEvent, {id}: Pad, index: number): void {
    const chosen = this.selectedIds();
    const ids = this.pads().map((pad) => pad.id);
    const from = ids.indexOf(chosen.at(-1) ?? '');
    if (shiftKey && from >= 0) {
      this.selectedIds.set([...new Set([...chosen, ...ids.slice(Math.min(from, index), Math.max(from, index) + 1)])]);
    } else if (ctrlKey || metaKey || this.adding()) {
      this.selectedIds.set(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
    } else {
      this.selectedIds.set([id]);
    }
  }

  protected selectAll(): void {
    this.selectedIds.set(this.all().map(({id}) => id));
  }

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
    const step = arrowStep(event, this.host.querySelector('.grid')!);
    if (step) {
      event.preventDefault();
      if (event.altKey) this.move(pad, index + step);
      else this.buttons()[index + step]?.focus();
    } else if (event.key === 'Delete' && !event.repeat && this.store.ownBankOf(pad.id)) {
      event.preventDefault();
      const ids = this.selectedIds().includes(pad.id) ? this.selectedIds() : [pad.id];
      this.deleter.deletePads(ids.flatMap((id) => this.store.pads().get(id) ?? []));
      this.focus(index);
    }
  }

  private buttons(): HTMLElement[] {
    return [...this.host.querySelectorAll<HTMLElement>('.grid button')];
  }

  private focus(index: number): void {
    afterNextRender(() => (this.buttons()[index] ?? this.buttons().at(-1))?.focus(), {injector: this.injector});
  }
}
