import {ChangeDetectionStrategy, Component, computed, inject} from '@angular/core';
import {formatTime} from '../../common/messages/words';
import {Icon} from '../../common/ui/icon';
import {Performer} from '../../model/board/performer';
import {padName} from '../../model/board/queries';

@Component({
  selector: 'app-now-playing',
  imports: [Icon],
  template: `
    <h2 id="now-playing">Playing</h2>
    <ul class="plain-list" aria-labelledby="now-playing">
      @for (playback of latest(); track playback.pad.id) {
        <li [style.--pad]="playback.pad.color" [style.--progress]="playback.progress()">
          <span class="grow truncate">{{ padName(playback.pad) }}</span>
          <span class="hint">
            @if (playback.duration() > 0 && playback.duration() < endless) {
              −{{ formatTime(playback.duration() - playback.position()) }}
            }
          </span>
          <button
            type="button"
            class="button quiet small icon"
            [attr.aria-label]="'Stop ' + padName(playback.pad)"
            (click)="performer.stopPad(playback.pad.id)"
          >
            <app-icon name="stop" />
          </button>
        </li>
      } @empty {
        <li class="hint silent">Nothing is playing.</li>
      }
    </ul>
  `,
  styles: `
    ul {
      display: grid;
      align-content: start;
      gap: 4px;
      min-height: 6.5rem;
      grid-template-columns: minmax(0, 1fr);
    }

    li:not(.silent) {
      display: flex;
      align-items: center;
      gap: 8px;
      padding-inline-start: 10px;
      border-radius: var(--radius-small);
      background: linear-gradient(var(--pad) 0 0) 0 100% / calc(var(--progress) * 100%) 2px no-repeat
        var(--surface-raised);
      font-variant-numeric: tabular-nums;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'card'},
})
export class NowPlaying {
  protected readonly performer = inject(Performer);
  protected readonly padName = padName;
  protected readonly formatTime = formatTime;
  protected readonly endless = Infinity;

  /** One line a pad, however often it overlaps itself. */
  protected readonly latest = computed(() => [
    ...new Map(this.performer.playing().map((playback) => [playback.pad.id, playback])).values(),
  ]);
}
