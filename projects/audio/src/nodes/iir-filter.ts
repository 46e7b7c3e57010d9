import {Directive, inject, InjectionToken} from '@angular/core';
import {CHANNEL_INPUTS, IIR_FILTER, nodeClass, type Options, provideNode} from 'ngx-audio-graph/internal';

/** The `feedforward` coefficients of a `waIIRFilterNode` that gets none from `*waNodeOptions`. */
export const FEEDFORWARD_COEFFICIENTS = /* @__PURE__ */ new InjectionToken<readonly number[]>(
  'FEEDFORWARD_COEFFICIENTS',
);
/** The `feedback` coefficients of a `waIIRFilterNode` that gets none from `*waNodeOptions`. */
export const FEEDBACK_COEFFICIENTS = /* @__PURE__ */ new InjectionToken<readonly number[]>('FEEDBACK_COEFFICIENTS');

function complete(options: Options): boolean {
  const areToCome = ['feedforward', 'feedback'].some((name) => name in options && !options[name]);
  options['feedforward'] ??= inject(FEEDFORWARD_COEFFICIENTS, {optional: true});
  options['feedback'] ??= inject(FEEDBACK_COEFFICIENTS, {optional: true});
  if (options['feedforward'] && options['feedback']) return true;
  if (areToCome) return false;
  throw new Error(
    'Give it *waNodeOptions="{feedforward, feedback}", or provide FEEDFORWARD_COEFFICIENTS and FEEDBACK_COEFFICIENTS.',
  );
}

/**
 * A filter given by its coefficients. It needs two options, which are fixed at construction and have no default:
 *
 * - `feedforward`: 1 to 20 numbers, not all 0.
 * - `feedback`: 1 to 20 numbers, of which the first is not 0.
 *
 * Give them with `*waNodeOptions`, or provide `FEEDFORWARD_COEFFICIENTS` and `FEEDBACK_COEFFICIENTS`. While an option
 * is null and has no token, the filter is silent.
 *
 * @example
 * <ng-container *waNodeOptions="{feedforward: [0.1], feedback: [1, -0.9]}" waIIRFilterNode>…</ng-container>
 */
@Directive({
  selector: '[waIIRFilterNode]',
  exportAs: 'AudioNode',
  inputs: [...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioIIRFilter)],
})
export class WebAudioIIRFilter extends nodeClass<IIRFilterNode>(IIR_FILTER, {complete}) {
  static ɵoptions: {feedforward: readonly number[]; feedback: readonly number[]};
}
