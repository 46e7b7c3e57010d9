import {ChangeDetectionStrategy, Component, computed, inject, output} from '@angular/core';
import {Icon} from '../../common/ui/icon';
import {OncePerEnter} from '../../common/ui/once-per-enter';
import {Performer} from '../../model/board/performer';

/** On a narrow screen the panels lie below the pads, far away. This keeps Go, and the way to them, in reach. */
@Component({
  selector: 'app-phone-dock',
  imports: [Icon],
  template: `
    @if (performer.setList.next(); as cue) {
      <button type="button" class="button primary go" (click)="performer.setList.go()">
        Go <span class="cue truncate" dir="auto">{{ cue.number }} {{ cue.label }}</span>
      </button>
    }
    <button type="button" class="button" (click)="reveal.emit()">{{ count() }} playing <app-icon name="down" /></button>
  `,
  styles: `
    :host {
      position: sticky;
      z-index: 2;
      bottom: 0;
      display: flex;
      justify-content: end;
      gap: 8px;
      margin: 0 calc(-1 * var(--gap));
      padding: 8px var(--gap);
      background: var(--bg);
    }

    .go {
      flex: 1;
      min-width: 0;
    }

    .cue {
      font-weight: 400;
    }

    @media (height < 30rem) {
      :host {
        --control: 36px;
        padding-block: 4px;
      }
    }

    @media (width >= 60rem) {
      :host {
        display: none;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [OncePerEnter],
})
export class PhoneDock {
  protected readonly performer = inject(Performer);
  protected readonly count = computed(() => new Set(this.performer.playing().map(({padId}) => padId)).size);

  readonly reveal = output();
}
