import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {EffectDirective, type EffectParts, type EffectRecipe} from './effect-directive';
import {blend} from './mixer';

/**
 * The base of an effect: a directive that is made of several nodes and nests like one. Pass an `EffectRecipe` to
 * `super()`. The base adds `mix`, `(error)`, nesting, `waOutput`, clean-up and server rendering.
 *
 * - Each entry of the recipe's `params` follows the input of the same name.
 * - For an input that is not a param, override `ngOnChanges`. Call `super.ngOnChanges(changes)`, and then work on
 *   `this.parts`.
 * - To offer a param `cutoff` to `waOutput`, name its input `cutoffInput` with the alias `cutoff`. Then add the member
 *   `readonly cutoff = this.param('cutoff')`.
 *
 * The directive itself is the `GainNode` at the effect's input. Its children, and `connect()`, get the mixed output.
 *
 * @example
 * \@Directive({selector: '[appMuffle]', exportAs: 'AudioNode', providers: [provideEffect(Muffle)]})
 * export class Muffle extends WebAudioEffect {
 *   readonly cutoff = input<AudioParamInput>();
 *   constructor() {
 *     super({name: 'appMuffle', build: (context) => {
 *       const filter = new BiquadFilterNode(context);
 *       return {input: filter, output: filter, params: {cutoff: filter.frequency}};
 *     }});
 *   }
 * }
 */
@Directive()
export abstract class WebAudioEffect<Parts extends EffectParts = EffectParts> extends EffectDirective<Parts> {
  /**
   * From 0, the parent's signal alone, to 1, the effect alone.
   * @defaultValue 1
   */
  readonly mixInput = input<ParamBinding>(undefined, {alias: 'mix'});
  /** The param that `[mix]` sets. Give it to `waOutput` to modulate it. */
  readonly mix: AudioParam = this.param('mix');

  /**
   * Call it from your subclass's constructor.
   * @param recipe The effect's name, and what builds its nodes.
   */
  // eslint-disable-next-line @angular-eslint/prefer-inject -- a subclass passes the recipe
  constructor({name, build, mix: amount = 1, limits}: EffectRecipe<Parts>) {
    super({name, build, limits: {...limits, mix: [0, 1]}}, (dry, parts) => {
      const {output, mix} = blend(dry, parts, amount);
      return {output, params: {mix}};
    });
  }
}
