import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  Injector,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import {PUBLISHED} from '../../common/browser/published';
import {counted} from '../../common/messages/words';
import {Icon} from '../../common/ui/icon';
import {isTyping} from '../../common/ui/key-events';
import {BoardStore} from '../../model/board/board-store';
import {PADS_AT_A_TIME} from '../../model/board/limits';
import {Performer} from '../../model/board/performer';
import {searchPads} from '../../model/board/queries';
import {EditGrid} from '../edit/edit-grid';
import type {Making} from '../edit/making';
import {PadEditor} from '../edit/pad-editor';
import {FileDrop} from '../shared/file-drop';
import {PadGrid} from '../shared/pad-grid';
import {UndoButtons} from '../shared/undo-buttons';
import {BankTabs} from './bank-tabs';
import {MorePads} from './more-pads';
import {NowPlaying} from './now-playing';
import {PadKeyboard} from './pad-keyboard';
import {PadPointers} from './pad-pointers';
import {SetListPanel} from './set-list-panel';

@Component({
  selector: 'app-board-page',
  imports: [BankTabs, EditGrid, FileDrop, Icon, MorePads, NowPlaying, PadEditor, PadGrid, SetListPanel, UndoButtons],
  templateUrl: './board-page.html',
  styleUrl: './board-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [PadKeyboard, PadPointers],
  host: {'(document:keydown)': 'onShortcut($event)'},
})
export class BoardPage {
  private readonly injector = inject(Injector);
  private readonly searchField = viewChild<ElementRef<HTMLInputElement>>('search');
  protected readonly store = inject(BoardStore);
  protected readonly performer = inject(Performer);
  protected readonly layout = inject(PadKeyboard).layout;
  protected readonly editable = !inject(PUBLISHED);
  protected readonly counted = counted;

  protected readonly bank = this.performer.activeBank;
  private readonly bankId = computed(() => this.bank()?.id);
  protected readonly loading = computed(() => this.store.status() === 'loading');
  protected readonly editing = signal(false);
  protected readonly query = linkedSignal({source: this.bankId, computation: () => ''});
  protected readonly searching = computed(() => !!this.query().trim());
  protected readonly pads = computed(() =>
    this.searching() ? searchPads(this.performer.banks(), this.query()) : (this.bank()?.pads ?? []),
  );
  protected readonly limit = linkedSignal({
    source: () => `${this.bankId()} ${this.query()}`,
    computation: () => PADS_AT_A_TIME,
  });
  protected readonly shown = computed(() => this.pads().slice(0, this.limit()));
  protected readonly selectedId = signal<string | undefined>(undefined);
  protected readonly selected = computed(() => this.store.pads().get(this.selectedId() ?? ''));

  protected showMore(): void {
    this.limit.update((limit) => limit + PADS_AT_A_TIME);
  }

  protected toggleEditing(): void {
    this.editing.update((editing) => !editing);
    this.selectedId.set(undefined);
  }

  /** Everything that makes or changes a board is loaded on first use. */
  private async making(): Promise<Making> {
    return this.injector.get((await import('../edit/making')).Making);
  }

  protected async open(dialog: 'add' | 'board'): Promise<void> {
    (await this.making()).open(dialog);
  }

  protected async editSetList(id: string | undefined): Promise<void> {
    (await this.making()).editSetList(id);
  }

  protected async onDrop(items: (FileSystemEntry | File)[]): Promise<void> {
    if (this.editable && this.store.status() === 'ready') await (await this.making()).dropped(items);
  }

  protected onSearchKey(event: KeyboardEvent): void {
    const first = this.pads().at(0);
    if (!this.query() || event.repeat || event.isComposing) return;
    if (event.key === 'Enter' && first) this.performer.tap(first.id);
    if (event.key === 'Escape') {
      event.preventDefault();
      this.query.set('');
      this.searchField()?.nativeElement.blur();
    }
  }

  protected onShortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    if (key === 'k') this.searchField()?.nativeElement.focus();
    else if (isTyping(event)) return;
    else if (key === 'y' || (key === 'z' && event.shiftKey)) this.store.redo();
    else if (key === 'z') this.store.undo();
    else return;
    event.preventDefault();
  }
}
