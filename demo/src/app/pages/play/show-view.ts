import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  effect,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import {Performer} from '../../model/board/performer';
import {CueControls} from './cue-controls';
import {CueList} from './cue-list';
import {ListChooser} from './list-chooser';

/** The set list with all the room: the next cue and its note, a Go that cannot be missed, and what comes after. */
@Component({
  selector: 'app-show-view',
  imports: [CueControls, CueList, ListChooser],
  template: `
    @if (runner.list(); as list) {
      <div class="standby card">
        <app-list-chooser />
        <app-cue-controls class="roomy" [list]="list" />
        <div #next class="next" aria-live="polite" tabindex="0" role="group" aria-label="Next cue">
          @if (runner.next(); as cue) {
            <h2 dir="auto">
              <span class="number">{{ cue.number }}</span> {{ cue.label }}
            </h2>
            <p class="note" dir="auto">{{ cue.note }}</p>
            <p class="hint">{{ cue.manner }}</p>
          } @else {
            <h2>{{ list.cues.length ? 'That was the last cue.' : 'This list has no cues.' }}</h2>
          }
        </div>
      </div>
      <app-cue-list class="card" [roomy]="true" />
    }
  `,
  styleUrl: './show-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShowView {
  protected readonly runner = inject(Performer).setList;
  private readonly next = viewChild<ElementRef<HTMLElement>>('next');

  constructor() {
    afterNextRender(() => {
      const box = this.next()?.nativeElement;
      // On a phone, Show lies at the foot of a long page.
      box?.closest('main')?.scrollTo(0, 0);
      // Show has gone, and left the focus with the page. Not Go, which a second Enter would press.
      if (box && document.activeElement?.contains(box)) box.focus({preventScroll: true});
    });
    effect(() => {
      this.runner.next();
      const box = this.next()?.nativeElement;
      if (box) box.scrollTop = 0;
    });
  }
}
