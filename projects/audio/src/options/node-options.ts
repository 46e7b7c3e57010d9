import {Directive, inject, input, type OnChanges, TemplateRef, ViewContainerRef} from '@angular/core';
import {type Binding, type Options, withOptions} from 'ngx-audio-graph/internal';

/** Literals are compared by what they hold, so that an equal one does not cut the sound. */
function same(a: unknown, b: unknown): boolean {
  const isLiteral = (value: unknown): value is Options => Array.isArray(value) || value?.constructor === Object;
  if (Object.is(a, b)) return true;
  return isLiteral(a) && isLiteral(b) && Object.keys({...a, ...b}).every((key) => same(a[key], b[key]));
}

/**
 * Binds what only a node's or a context's constructor takes, and rebuilds it, with all inside it, when that changes.
 * While the value is null there is no node.
 *
 * @example
 * <ng-container *waNodeOptions="{maxDelayTime: longest()}" waDelayNode [delayTime]="time()">…</ng-container>
 */
@Directive({selector: '[waNodeOptions]'})
export class WebAudioNodeOptions implements OnChanges {
  readonly waNodeOptions = input.required<Binding<object>>();

  private readonly template = inject(TemplateRef);
  private readonly container = inject(ViewContainerRef);
  private built: Binding<object>;

  ngOnChanges(): void {
    const options = this.waNodeOptions();
    if (same(options, this.built)) return;
    this.built = options;
    this.container.clear();
    if (options)
      withOptions(
        () => options,
        () => this.container.createEmbeddedView(this.template),
      );
  }
}
