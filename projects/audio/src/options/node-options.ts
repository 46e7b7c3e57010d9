import {Directive, inject, input, type OnChanges, TemplateRef, ViewContainerRef} from '@angular/core';
import {type Binding, type Options, withOptions} from 'ngx-audio-graph/internal';

/** Literals are compared by what they hold, so that an equal one does not cut the sound. */
function same(a: unknown, b: unknown): boolean {
  const isLiteral = (value: unknown): value is Options => Array.isArray(value) || value?.constructor === Object;
  if (Object.is(a, b)) return true;
  return isLiteral(a) && isLiteral(b) && Object.keys({...a, ...b}).every((key) => same(a[key], b[key]));
}

/**
 * Binds the options that only the constructor of a node or a context takes. When one changes, it builds the node anew,
 * with all that is inside it.
 *
 * @example
 * <ng-container *waNodeOptions="{maxDelayTime: longest()}" waDelayNode [delayTime]="time()">…</ng-container>
 */
@Directive({selector: '[waNodeOptions]'})
export class WebAudioNodeOptions implements OnChanges {
  /**
   * Any options of the native constructor. While this is null, there is no node. Object literals and arrays are
   * compared by what they hold, so an equal one builds nothing. In development mode, an option that the constructor
   * does not take is reported.
   */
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
