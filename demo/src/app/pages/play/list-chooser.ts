import {ChangeDetectionStrategy, Component, computed, ElementRef, inject, signal} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {BoardStore} from '../../model/board/board-store';
import {setListName} from '../../model/board/cues';
import {Performer} from '../../model/board/performer';

/** Buttons, because a `<select>` jumps to another list when a pad's letter is typed on it. */
@Component({
  selector: 'app-list-chooser',
  imports: [Icon],
  template: `
    <button
      #opener
      type="button"
      class="button quiet small opener"
      [attr.aria-label]="'Set list: ' + name()"
      [attr.aria-expanded]="open()"
      (click)="open.set(!open())"
    >
      <span class="truncate" dir="auto">{{ name() }}</span> <app-icon name="down" />
    </button>
    @if (open()) {
      <div class="lists card" role="group" aria-label="Set lists">
        @for (list of store.board().setLists; track list.id) {
          <button
            type="button"
            class="button quiet"
            [attr.aria-pressed]="list === runner.list()"
            (click)="runner.choose(list.id); open.set(false); opener.focus()"
          >
            <span class="truncate" dir="auto">{{ setListName(list) }}</span>
          </button>
        }
      </div>
    }
  `,
  styles: `
    :host {
      position: relative;
    }

    .button.opener {
      max-width: 100%;
      padding: 0 4px;
      gap: 2px;
      font-size: 0.9375rem;
      font-weight: 650;
    }

    .lists {
      position: absolute;
      z-index: 4;
      gap: 2px;
      width: 18rem;
      max-height: 50dvh;
      padding: 6px;
      overflow-y: auto;
      box-shadow: var(--shadow);
    }

    .lists .button {
      justify-content: start;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(keydown.escape)': 'open.set(false)',
    '(document:pointerdown)': 'closeUnlessInside($event)',
    '(document:focusin)': 'closeUnlessInside($event)',
  },
})
export class ListChooser {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly store = inject(BoardStore);
  protected readonly runner = inject(Performer).setList;
  protected readonly setListName = setListName;

  protected readonly open = signal(false);
  protected readonly name = computed(() => {
    const list = this.runner.list();
    return list ? setListName(list) : '';
  });

  protected closeUnlessInside({target}: Event): void {
    if (!this.host.contains(target as Node)) this.open.set(false);
  }
}
