import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  Injector,
  linkedSignal,
  untracked,
  viewChild,
} from '@angular/core';
import {PUBLISHED} from '../../common/browser/published';
import {Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {Fader} from '../../common/ui/fader';
import {Icon} from '../../common/ui/icon';
import {shortcutOf} from '../../common/ui/key-events';
import {BoardStore, LOCKED} from '../../model/board/board-store';
import {PADS_AT_A_TIME} from '../../model/board/limits';
import {Mixer} from '../../model/board/mixer';
import {Performer} from '../../model/board/performer';
import {bankName, searchPads} from '../../model/board/queries';
import {EditGrid, PadEditor, SelectionEditor} from '../edit/edit-views';
import type {Making} from '../edit/making';
import {FileDrop} from '../shared/file-drop';
import {Hotkeys} from '../shared/hotkeys';
import {PadGrid} from '../shared/pad-grid';
import {UndoButtons} from '../shared/undo-buttons';
import {Undoer} from '../shared/undoer';
import {BankTabs} from './bank-tabs';
import {MorePads} from './more-pads';
import {NowPlaying} from './now-playing';
import {PadPointers} from './pad-pointers';
import {RevealPads} from './reveal-pads';
import {SetListPanel} from './set-list-panel';
import {PhoneDock, ShowBar, ShowView} from './later-views';

/** More banks than this get a row of their own. */
const FEW_BANKS = 4;
/** More pads than this push the panels far down a phone's page. */
const FEW_PADS = 18;

@Component({
  selector: 'app-board-page',
  imports: [
    BankTabs,
    EditGrid,
    Fader,
    FileDrop,
    Icon,
    MorePads,
    NowPlaying,
    PadEditor,
    PadGrid,
    PhoneDock,
    RevealPads,
    SelectionEditor,
    SetListPanel,
    ShowBar,
    ShowView,
    UndoButtons,
  ],
  templateUrl: './board-page.html',
  styleUrl: './board-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [PadPointers],
  host: {'(document:keydown)': 'onShortcut($event)', '[class.many-banks]': 'manyBanks()'},
})
export class BoardPage {
  private readonly injector = inject(Injector);
  private readonly view = inject(ChangeDetectorRef);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly searchField = viewChild<ElementRef<HTMLInputElement>>('search');
  private readonly padEditor = viewChild<unknown>('padEditor');
  private readonly undoer = inject(Undoer);
  private readonly notices = inject(Notices);
  private readonly published = inject(PUBLISHED);
  protected readonly mixer = inject(Mixer);
  protected readonly store = inject(BoardStore);
  protected readonly performer = inject(Performer);
  private readonly hotkeys = inject(Hotkeys);
  protected readonly layout = this.hotkeys.layout;
  protected readonly bankName = bankName;
  protected readonly counted = counted;

  protected readonly bank = this.performer.activeBank;
  private readonly bankId = computed(() => this.bank()?.id);
  protected readonly loading = computed(() => this.store.status() === 'loading');
  protected readonly editable = computed(() => !this.published && !this.store.locked());
  protected readonly editing = linkedSignal({source: this.editable, computation: () => false});
  protected readonly padsInShow = linkedSignal({source: this.store.locked, computation: () => false});
  protected readonly cuesHaveRoom = computed(
    () => this.store.locked() && !this.padsInShow() && !!this.performer.setList.list(),
  );
  protected readonly manyBanks = computed(() => this.performer.banks().length > FEW_BANKS);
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
  protected readonly needsDock = computed(
    () => !this.editing() && (!!this.performer.setList.list() || this.pads().length > FEW_PADS),
  );
  /** A search counts by its words, so that a pad which is renamed out of it keeps its editor. */
  private readonly onShow = computed(() => (this.searching() ? this.query() : this.pads()));
  /** A pad that goes out of sight leaves the selection, so that nothing is done to it unseen. */
  protected readonly selectedIds = linkedSignal<unknown, readonly string[]>({
    source: this.onShow,
    computation: (_, previous) => {
      const ids = new Set(untracked(this.pads).map(({id}) => id));
      return previous?.value.filter((id) => ids.has(id)) ?? [];
    },
  });
  /** Not before its editor is drawn, which changes what is in view. */
  protected readonly editedId = computed(() => (this.padEditor() ? this.selected().at(0)?.id : undefined));
  protected readonly selected = computed(() => this.selectedIds().flatMap((id) => this.store.pads().get(id) ?? []));

  constructor() {
    this.hotkeys.padsOnShow = () => (this.cuesHaveRoom() ? undefined : this.pads());
    inject(DestroyRef).onDestroy(() => (this.hotkeys.padsOnShow = undefined));
  }

  protected showMore(): void {
    this.limit.update((limit) => limit + PADS_AT_A_TIME);
  }

  protected toggleEditing(): void {
    this.editing.update((editing) => !editing);
    this.selectedIds.set([]);
  }

  /** Everything that makes or changes a board is loaded on first use. */
  private async making(): Promise<Making> {
    return this.injector.get((await import('../edit/edit-views')).Making);
  }

  protected async open(dialog: 'add' | 'board'): Promise<void> {
    (await this.making()).open(dialog);
  }

  protected async editSetList(id: string | undefined): Promise<void> {
    (await this.making()).editSetList(id);
  }

  protected async onDrop(items: (FileSystemEntry | File)[]): Promise<void> {
    if (this.store.locked()) this.notices.show({text: LOCKED});
    if (this.editable() && this.store.status() === 'ready') await (await this.making()).dropped(items);
  }

  protected onSearchKey(event: KeyboardEvent): void {
    const first = this.pads().at(0);
    if (event.repeat || event.isComposing) return;
    if (event.key === 'ArrowDown') {
      event.preventDefault();
      return this.element.querySelector<HTMLElement>('.pads .grid button')?.focus();
    }
    if (event.key === 'Enter' && this.searching() && first) this.performer.tap(first.id);
    else if (event.key !== 'Escape') return;
    // The keys are the bank's again.
    this.query.set('');
    this.searchField()?.nativeElement.blur();
  }

  protected onShortcut(event: KeyboardEvent): void {
    if (shortcutOf(event) !== 'k') return this.undoer.onShortcut(event);
    this.startSearch();
    event.preventDefault();
  }

  /** At once, or the next letter would be a hotkey. */
  private startSearch(): void {
    this.padsInShow.set(true);
    this.view.detectChanges();
    this.searchField()?.nativeElement.focus();
    this.searchField()?.nativeElement.select();
  }
}
