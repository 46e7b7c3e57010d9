import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  output,
} from '@angular/core';
import {Preferences} from '../../common/browser/preferences';
import {ActionSelect} from '../../common/ui/action-select';
import {Icon} from '../../common/ui/icon';
import {PadStates} from '../../live/stage/pad-states';
import {addPads, movePad} from '../../model/board/edits';
import {Performer} from '../../model/board/performer';
import {bankName, padName} from '../../model/board/queries';
import type {Bank} from '../../model/board/schema';
import {PreviewButton} from '../shared/preview-button';
import {copyOf} from './copy-pad';
import {Deleter} from './deleter';
import {PadBehaviour} from './pad-behaviour';
import {PadKeyEditor} from './pad-key';
import {PadLook} from './pad-look';
import {PadScene} from './pad-scene';
import {PadSection} from './pad-section';
import {PadSounds} from './pad-sounds';

@Component({
  selector: 'app-pad-editor',
  imports: [ActionSelect, Icon, PadBehaviour, PadKeyEditor, PadLook, PadScene, PadSounds, PreviewButton],
  templateUrl: './pad-editor.html',
  styleUrl: './pad-editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {role: 'region', 'aria-label': 'Pad editor', tabindex: '-1'},
})
export class PadEditor extends PadSection {
  private readonly deleter = inject(Deleter);
  private readonly states = inject(PadStates);
  private readonly padId = computed(() => this.pad().id);
  private opener: Element | null = null;
  protected readonly performer = inject(Performer);
  protected readonly preferences = inject(Preferences).all;

  readonly closed = output();

  protected readonly bankName = bankName;
  protected readonly name = computed(() => padName(this.pad()));
  protected readonly bank = computed(() => this.store.ownBankOf(this.padId()));
  protected readonly problem = computed(() => this.states.of(this.padId())?.problem);
  protected readonly playing = computed(() => this.performer.playingPadIds().has(this.padId()));

  constructor() {
    super();
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // The editor comes after every pad in the tab order, so a keyboard user is taken to it.
    afterRenderEffect(() => {
      this.padId();
      this.opener = document.activeElement;
      if (this.opener?.matches(':focus-visible')) host.focus({preventScroll: true});
    });
  }

  protected close(): void {
    if (this.opener instanceof HTMLElement) this.opener.focus();
    this.closed.emit();
  }

  protected moveTo(bankId: string): void {
    this.store.change(`Move ${this.name()}`, movePad(this.padId(), bankId));
    this.performer.selectBank(bankId);
  }

  protected duplicate(bank: Bank): void {
    this.store.change(`Duplicate ${this.name()}`, addPads(bank, [copyOf(this.pad())]));
  }

  protected remove(): void {
    this.deleter.deletePads([this.pad()]);
  }
}
