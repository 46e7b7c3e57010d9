import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  type Signal,
  signal,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import {toSignal} from '@angular/core/rxjs-interop';
import {ActivatedRoute, RouterLink} from '@angular/router';
import {WebAudioInspector} from 'ngx-audio-graph/inspector';
import {Master} from '../../live/stage/master';
import {PageControl} from '../../live/stage/page-control';
import {LESSONS} from './lessons';
import {SourceView} from './source-view';

interface Example {
  /** Where it has a context of its own. */
  readonly context?: Signal<BaseAudioContext | undefined>;
}

/** Live examples, one at a time: leaving one ends its sound. */
@Component({
  selector: 'app-learn-page',
  imports: [RouterLink, SourceView, WebAudioInspector],
  templateUrl: './learn-page.html',
  styleUrl: './learn-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LearnPage {
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap, {requireSync: true});
  private readonly slot = viewChild.required('slot', {read: ViewContainerRef});

  protected readonly lessons = LESSONS;
  protected readonly lesson = computed(() => LESSONS.find(({id}) => id === this.query().get('lesson')) ?? LESSONS[0]);
  protected readonly running = signal<Example | undefined>(undefined);

  constructor() {
    const [master, pageControl] = [inject(Master), inject(PageControl)];
    effect((onCleanup) => {
      // An oscillator is no voice that a bus could stop, so "Stop all" begins the example again.
      master.stops();
      const {component} = this.lesson();
      const example = untracked(() => this.slot().createComponent(component));
      this.running.set(example.instance as Example);
      master.hasFreeSound.set(true);
      onCleanup(() => {
        example.destroy();
        pageControl.reset();
        master.hasFreeSound.set(false);
      });
    });
  }
}
