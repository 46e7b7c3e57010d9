import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {KeepInView} from '../../common/ui/keep-in-view';
import {KeyNames} from '../../common/ui/key-names';
import {Mixer} from '../../model/board/mixer';
import {Performer} from '../../model/board/performer';
import {bankName} from '../../model/board/queries';
import type {Bank} from '../../model/board/schema';

@Component({
  selector: 'app-bank-tabs',
  imports: [Icon, KeepInView],
  template: `
    <button
      type="button"
      class="button quiet icon"
      aria-label="Previous bank"
      [title]="'Previous bank: ' + keyNames.of('BracketLeft')"
      (click)="performer.perform({type: 'previousBank'})"
    >
      <app-icon name="left" />
    </button>
    <div class="tabs" [appKeepInView]="performer.activeBank()">
      @for (bank of performer.banks(); track bank.id) {
        <button
          type="button"
          class="button quiet"
          [class.sounding]="isSounding(bank)"
          [class.lowered]="mixer.fader(bank.id) < 1"
          [style.--fader]="mixer.fader(bank.id)"
          [attr.aria-current]="bank === performer.activeBank() || null"
          (click)="performer.selectBank(bank.id)"
        >
          <span class="truncate">{{ bankName(bank) }}</span>
        </button>
      }
    </div>
    <button
      type="button"
      class="button quiet icon"
      aria-label="Next bank"
      [title]="'Next bank: ' + keyNames.of('BracketRight')"
      (click)="performer.perform({type: 'nextBank'})"
    >
      <app-icon name="right" />
    </button>
    <span class="visually-hidden" aria-live="polite">
      @if (performer.activeBank(); as bank) {
        Bank: {{ bankName(bank) }}
      }
    </span>
  `,
  styleUrl: './bank-tabs.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {role: 'group', 'aria-label': 'Banks'},
})
export class BankTabs {
  protected readonly performer = inject(Performer);
  protected readonly mixer = inject(Mixer);
  protected readonly keyNames = inject(KeyNames);
  protected readonly bankName = bankName;

  protected isSounding(bank: Bank): boolean {
    const playing = this.performer.playingPadIds();
    return playing.size > 0 && bank.pads.some(({id}) => playing.has(id));
  }
}
