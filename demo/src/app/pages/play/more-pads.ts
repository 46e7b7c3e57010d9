import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  output,
} from '@angular/core';

/** Asks for more pads when it scrolls into view, or is pressed. */
@Component({
  selector: 'app-more-pads',
  template: '<button type="button" class="button quiet" (click)="more.emit()">Show more ({{ left() }} left)</button>',
  styles: ':host { text-align: center; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MorePads {
  readonly left = input.required<number>();
  readonly more = output();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      const observer = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && this.more.emit());
      observer.observe(host);
      destroyRef.onDestroy(() => observer.disconnect());
    });
  }
}
