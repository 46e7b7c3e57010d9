import type {SimpleChanges} from '@angular/core';
import {
  bindParam,
  injectNumber,
  type NodeDirective,
  numberWithin,
  releaseParam,
  StandInParam,
  toMoves,
} from 'ngx-audio-graph/internal';
import type {Limits} from '../common/limits';

/** Makes the params of a directive's inner nodes follow its inputs. Use it in an injection context. */
export class ParamInputs {
  readonly #params = new Map<string, AudioParam>();

  constructor(
    private readonly directive: AudioNode & NodeDirective,
    private readonly limits: Readonly<Record<string, Limits | undefined>> = {},
  ) {
    directive.ɵhost.params = this.#params;
    directive.ɵhost.destroyRef.onDestroy(() => this.#params.forEach((param) => releaseParam(param)));
  }

  add(params: Readonly<Record<string, AudioParam>>): void {
    for (const [name, param] of Object.entries(params)) {
      this.#params.set(name, param);
      // An attribute beside a binding is where its automation starts, and Angular passes on only the binding.
      const start = injectNumber(name);
      const [min, max] = this.limits[name] ?? [-Infinity, Infinity];
      if (start !== undefined && start >= min && start <= max) param.value = start;
    }
  }

  /** It is inert where there is no Web Audio. */
  get(name: string): AudioParam {
    return this.#params.get(name) ?? (new StandInParam(0) as unknown as AudioParam);
  }

  apply(changes: SimpleChanges): void {
    for (const [key, {currentValue, firstChange}] of Object.entries(changes)) {
      this.#bind(key.replace(/Input$/, ''), currentValue, firstChange);
    }
  }

  #bind(name: string, value: unknown, isFirst: boolean): void {
    const param = this.#params.get(name);
    if (!param || value == null) return;
    const {ɵhost: host, context} = this.directive;
    const limits = this.limits[name];
    host.attempt(name, value, () => {
      if (limits) for (const move of toMoves(value)) numberWithin(move.value, ...limits);
      bindParam(host, context, param, value, isFirst);
    });
  }
}
