import {ChangeDetectionStrategy, Component, computed, inject, linkedSignal} from '@angular/core';
import {KeyNames} from '../../common/ui/key-names';
import {ACTION_KEYS, chordOf, isBindable, keyLayout} from '../../model/board/key-layout';
import {padName} from '../../model/board/queries';
import {PadSection} from './pad-section';

/** Tab leaves the button, and a modifier waits for its key. */
const PASSED_OVER = ['Tab', 'Control', 'Alt', 'AltGraph', 'Shift', 'Meta'];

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
      <button
        type="button"
        class="button quiet small"
        [disabled]="pad().key === null"
        (click)="set({key: null, anyBank: false})"
      >
        By position
      </button>
      <button
        type="button"
        class="button quiet small"
        [disabled]="pad().key === ''"
        (click)="set({key: '', anyBank: false})"
      >
        No key
      </button>
    </div>
    @if (key(); as key) {
      <label class="check">
        <input
          #anyBank
          type="checkbox"
          [checked]="pad().anyBank && !!pad().key"
          (change)="set({anyBank: anyBank.checked, key: key.code})"
        />
        The key works from any bank
      </label>
    }
    <p class="hint error" role="status" [class.visually-hidden]="!warning()">{{ warning() }}</p>
  `,
  styleUrl: './pad-section.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadKeyEditor extends PadSection {
  private readonly keyNames = inject(KeyNames);
  private readonly bank = computed(() => this.store.ownBankOf(this.pad().id));
  private readonly layout = computed(() => keyLayout(this.bank(), this.store.banks()));
  protected readonly key = computed(() => this.layout().keyByPadId.get(this.pad().id));
  private readonly refusal = linkedSignal({source: this.pad, computation: () => ''});
  private captured?: string;

  protected readonly listening = linkedSignal({source: this.pad, computation: () => false});
  protected readonly keyName = computed(() => {
    const key = this.key();
    return key ? this.keyNames.of(key.code) : 'none';
  });

  /** A key that works from any bank can be taken from a pad of any. */
  private readonly loser = computed(() =>
    (this.pad().anyBank ? this.store.banks() : [this.bank()])
      .flatMap((bank) => {
        const {keyByPadId} = keyLayout(bank, this.store.banks());
        return bank?.pads.filter(({id}) => keyByPadId.get(id)?.lostTo === this.pad()) ?? [];
      })
      .at(0),
  );

  protected readonly warning = computed(() => {
    const winner = this.key()?.lostTo;
    const loser = this.loser();
    if (this.refusal()) return this.refusal();
    if (winner) return `Conflict: ${this.keyName()} plays ${padName(winner)} instead.`;
    return loser ? `Conflict: ${this.keyName()} was also the key of ${padName(loser)}, which now has none.` : '';
  });

  protected onKey(event: KeyboardEvent): void {
    if (!this.listening() || event.repeat || PASSED_OVER.includes(event.key)) return;
    event.preventDefault();
    this.captured = event.code;
    if (event.key === 'Escape') return this.listening.set(false);
    const chord = chordOf(event);
    if (isBindable(chord)) return this.set({key: chord});
    const use = ACTION_KEYS.get(chord)?.name ?? 'working the page';
    this.refusal.set(`${this.keyNames.of(chord) || 'That key'} is kept for ${use}. Press another key.`);
  }

  /** Firefox would click the button on the release of Space. */
  protected onKeyUp(event: KeyboardEvent): void {
    if (event.code === this.captured) event.preventDefault();
    this.captured = undefined;
  }
}
