import {Directive, type OnChanges, type Provider, type SimpleChanges, type Type} from '@angular/core';
import {bareNodeClass, GAIN, isInert, plugSender, provideNode} from 'ngx-audio-graph/internal';
import type {Limits} from '../common/limits';
import {ParamInputs} from './param-inputs';

/** The nodes of an effect, connected among themselves. An `EffectRecipe`'s `build` returns them. */
export interface EffectParts {
  /** The node that gets the parent's signal. */
  readonly input: AudioNode;
  /** The node that the processed signal comes out of. It may be the same as `input`. */
  readonly output: AudioNode;
  /**
   * Each follows the directive's input of the same name, or of that name with `Input` after it. The input takes a
   * number or an automation.
   */
  readonly params?: Readonly<Record<string, AudioParam>>;
  /** Called when the directive is destroyed. Stop your sources and disconnect your feedback loops here. */
  readonly destroy?: () => void;
}

/** What a subclass of `WebAudioEffect` passes to `super()`. */
export interface EffectRecipe<Parts extends EffectParts = EffectParts> {
  /** What errors call the directive. */
  readonly name: string;
  /**
   * Makes the nodes. It is not called where there is no Web Audio, as on a server. If it throws, the effect reports
   * that and passes its signal on unchanged.
   */
  readonly build: (context: BaseAudioContext) => Parts;
  /** The value of `mix` until the template sets one. @defaultValue 1 */
  readonly mix?: number;
  /** The `[min, max]` of each param's input, by name. A value outside is reported and not applied. */
  readonly limits?: Readonly<Record<string, Limits>>;
}

/**
 * Makes an effect the parent of the nodes nested in it. List it in the effect's `providers`.
 *
 * @example
 * \@Directive({selector: '[appHalf]', providers: [provideEffect(Half)]})
 * export class Half extends WebAudioEffect {
 *   constructor() {
 *     super({name: 'appHalf', build: (context) => {
 *       const gain = new GainNode(context, {gain: 0.5});
 *       return {input: gain, output: gain};
 *     }});
 *   }
 * }
 */
export function provideEffect(type: Type<AudioNode>): Provider {
  return provideNode(type);
}

/** Feeds the parts from the directive. @returns The node that its children hear, and any params that this adds. */
type Wire = (entrance: AudioNode, parts: EffectParts) => Pick<EffectParts, 'output' | 'params'>;

const inSeries: Wire = (entrance, {input, output}) => {
  // From the prototype: a directive's own `connect` stands for its output.
  Reflect.apply(AudioNode.prototype.connect, entrance, [input]);
  return {output};
};

/** The base of all effects. By itself it has no `mix`, which would let a signal past a limiter or a gate. */
@Directive({outputs: ['error']})
export abstract class EffectDirective<Parts extends EffectParts = EffectParts>
  extends bareNodeClass<GainNode>(GAIN)
  implements OnChanges
{
  /** What `build` returned. It is undefined where there is no Web Audio, as on a server. */
  protected readonly parts?: Parts;

  // With #, so that it cannot clash with a subclass's own members.
  readonly #params: ParamInputs;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- a subclass passes the recipe
  constructor({name, build, limits}: Omit<EffectRecipe<Parts>, 'mix'>, wire: Wire = inSeries) {
    super();
    const host = Object.assign(this.ɵhost, {name});
    this.#params = new ParamInputs(this, limits);
    if (isInert(this)) return;
    try {
      const parts = (this.parts = build(this.context));
      const {output, params} = wire(this, parts);
      plugSender(this, this, false);
      plugSender(this, output, true);
      Object.assign(this, {connect: output.connect.bind(output), disconnect: output.disconnect.bind(output)});
      this.#params.add({...parts.params, ...params});
      host.destroyRef.onDestroy(() => parts.destroy?.());
    } catch (cause) {
      host.failure = cause as Error;
      host.later(() => host.fail('could not be built, and passes its signal on unchanged', cause));
    }
  }

  override ngOnChanges(changes: SimpleChanges): void {
    this.#params.apply(changes);
  }

  /** One of the parts' params, to offer to `waOutput`. It is inert where there is no Web Audio. */
  protected param(name: string): AudioParam {
    return this.#params.get(name);
  }
}
