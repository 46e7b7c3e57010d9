import {ChangeDetectionStrategy, Component, computed, inject, linkedSignal} from '@angular/core';
import {KeyNames} from '../../common/ui/key-names';
import {ACTION_KEYS, isBindable, keyLayout} from '../../model/board/key-layout';
import {padName} from '../../model/board/queries';
import {PadSection} from './pad-section';

@Component({
  selector: 'app-pad-key',
  template: `
    <div class="row">
      <button
        type="button"
        class="button small"
        [attr.aria-pressed]="listening()"
        (click)="listening.set(!listening())"
        (keydown)="onKey($event)"
        (keyup)="onKeyUp($event)"
        (blur)="listening.set(false)"
      >
        {{ listening() ? 'Press a key…' : 'Key: ' + keyName() }}
      </button>
      <button type="button" class="button quiet small" [disabled]="pad().key === null" (click)="set({key: null})">
        By position
      </button>
      <button type="button" class="button quiet small" [disabled]="pad().key === ''" (click)="set({key: ''})">
        No key
      </button>
    </div>
    <p class="hint error" role="status" [class.visually-hidden]="!warning()">{{ warning() }}</p>
  `,
  styleUrl: './pad-section.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadKeyEditor extends PadSection {
  private readonly keyNames = inject(KeyNames);
  private readonly bank = computed(() => this.store.ownBankOf(this.pad().id));
  private readonly layout = computed(() => keyLayout(this.bank()));
  private readonly key = computed(() => this.layout().keyByPadId.get(this.pad().id));
  private readonly refusal = linkedSignal({source: this.pad, computation: () => ''});
  private captured?: string;

  protected readonly listening = linkedSignal({source: this.pad, computation: () => false});
  protected readonly keyName = computed(() => {
    const key = this.key();
    return key ? this.keyNames.of(key.code) : 'none';
  });

  protected readonly warning = computed(() => {
    const winner = this.key()?.lostTo;
    const loser = this.bank()?.pads.find(({id}) => this.layout().keyByPadId.get(id)?.lostTo === this.pad());
    if (this.refusal()) return this.refusal();
    if (winner) return `Conflict: ${this.keyName()} plays ${padName(winner)} instead.`;
    return loser ? `Conflict: ${this.keyName()} was also the key of ${padName(loser)}, which now has none.` : '';
  });

  protected onKey(event: KeyboardEvent): void {
    if (!this.listening() || event.repeat || event.key === 'Tab') return;
    event.preventDefault();
    this.captured = event.code;
    if (event.key === 'Escape') return this.listening.set(false);
    if (isBindable(event.code)) return this.set({key: event.code});
    const use = ACTION_KEYS.get(event.code)?.name ?? 'working the page';
    this.refusal.set(`${this.keyNames.of(event.code) || 'That key'} is kept for ${use}. Press another key.`);
  }

  /** Firefox would click the button on the release of Space. */
  protected onKeyUp(event: KeyboardEvent): void {
    if (event.code === this.captured) event.preventDefault();
    this.captured = undefined;
  }
}
