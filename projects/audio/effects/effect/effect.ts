import {Directive, input} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {EffectDirective, type EffectParts, type EffectRecipe} from './effect-directive';
import {blend} from './mixer';

/**
 * The base of a directive that is made of several nodes and nests like one. The directive itself is the `GainNode`
 * at the entrance; its children, and `connect()`, get the mixed output.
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
  /** From 0, the parent's signal alone, to 1, the effect alone. */
  readonly mixInput = input<ParamBinding>(undefined, {alias: 'mix'});
  readonly mix: AudioParam = this.param('mix');

  // eslint-disable-next-line @angular-eslint/prefer-inject -- a subclass passes the recipe
  constructor({name, build, mix: amount = 1, limits}: EffectRecipe<Parts>) {
    super({name, build, limits: {...limits, mix: [0, 1]}}, (dry, parts) => {
      const {output, mix} = blend(dry, parts, amount);
      return {output, params: {mix}};
    });
  }
}
