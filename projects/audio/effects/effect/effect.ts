import {Directive, input, type OnChanges, type Provider, type SimpleChanges, type Type} from '@angular/core';
import type {ParamBinding} from 'ngx-audio-graph';
import {
  bareNodeClass,
  bindParam,
  GAIN,
  injectNumber,
  isInert,
  numberWithin,
  plugSender,
  provideNode,
  releaseParam,
  StandInParam,
  toMoves,
} from 'ngx-audio-graph/internal';
import type {Limits} from '../common/limits';
import {blend} from './mixer';

/** The nodes of an effect, connected among themselves. */
export interface EffectParts {
  readonly input: AudioNode;
  readonly output: AudioNode;
  /** Each follows the directive's input of the same name, or of that name with `Input` after it. */
  readonly params?: Readonly<Record<string, AudioParam>>;
  /** Called when the directive goes: stop your sources and break your loops here. */
  readonly destroy?: () => void;
}

export interface EffectRecipe<Parts extends EffectParts = EffectParts> {
  /** What errors call the directive. */
  readonly name: string;
  /** Not called where there is no Web Audio. */
  readonly build: (context: BaseAudioContext) => Parts;
  /** The default of `mix`: 1 unless given. */
  readonly mix?: number;
  /** The lowest and highest value of a param's input. One outside is reported and not applied. */
  readonly limits?: Readonly<Record<string, Limits>>;
}

/** Makes an effect the parent of the nodes nested in it. */
export function provideEffect(type: Type<AudioNode>): Provider {
  return provideNode(type);
}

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
@Directive({outputs: ['error']})
export abstract class WebAudioEffect<Parts extends EffectParts = EffectParts>
  extends bareNodeClass<GainNode>(GAIN)
  implements OnChanges
{
  /** From 0, the parent's signal alone, to 1, the effect alone. */
  readonly mixInput = input<ParamBinding>(undefined, {alias: 'mix'});
  readonly mix: AudioParam;

  /** What `build` returned. There is nothing where there is no Web Audio. */
  protected readonly parts?: Parts;

  // With #, so that they cannot clash with a subclass's own members.
  readonly #params = new Map<string, AudioParam>();
  readonly #limits: Readonly<Record<string, Limits | undefined>>;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- a subclass passes the recipe
  constructor({name, build, mix = 1, limits}: EffectRecipe<Parts>) {
    super();
    Object.assign(this.ɵhost, {name, params: this.#params});
    this.#limits = {...limits, mix: [0, 1]};
    try {
      if (!isInert(this)) this.#wire((this.parts = build(this.context)), mix);
    } catch (cause) {
      const {ɵhost: host} = this;
      host.failure = cause as Error;
      host.later(() => host.fail('could not be built, and passes its signal on unchanged', cause));
    }
    this.mix = this.param('mix');
  }

  override ngOnChanges(changes: SimpleChanges): void {
    for (const [key, {currentValue, firstChange}] of Object.entries(changes)) {
      this.#bind(key.replace(/Input$/, ''), currentValue, firstChange);
    }
  }

  /** One of the parts' params, to offer to `waOutput`. It is inert where there is no Web Audio. */
  protected param(name: string): AudioParam {
    return this.#params.get(name) ?? (new StandInParam(0) as unknown as AudioParam);
  }

  #bind(name: string, value: unknown, isFirst: boolean): void {
    const param = this.#params.get(name);
    if (!param || value == null) return;
    const limits = this.#limits[name];
    this.ɵhost.attempt(name, value, () => {
      if (limits) for (const move of toMoves(value)) numberWithin(move.value, ...limits);
      bindParam(this.ɵhost, this.context, param, value, isFirst);
    });
  }

  #wire(parts: Parts, amount: number): void {
    const {output, mix} = blend(this, parts, amount);
    plugSender(this, this, false);
    plugSender(this, output, true);
    Object.assign(this, {connect: output.connect.bind(output), disconnect: output.disconnect.bind(output)});

    for (const [name, param] of Object.entries({...parts.params, mix})) {
      this.#params.set(name, param);
      // An attribute beside a binding is where its automation starts, and Angular passes on only the binding.
      const start = injectNumber(name);
      const [min, max] = this.#limits[name] ?? [-Infinity, Infinity];
      if (start !== undefined && start >= min && start <= max) param.value = start;
    }
    this.ɵhost.destroyRef.onDestroy(() => {
      for (const param of this.#params.values()) releaseParam(param);
      parts.destroy?.();
    });
  }
}
