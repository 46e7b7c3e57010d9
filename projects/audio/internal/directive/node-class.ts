import {inject, type Provider, type Type} from '@angular/core';
import {stopAutomating} from '../automation/automate';
import {AUDIO_CONTEXT} from '../context/audio-context';
import {isBrowser} from '../platform/engines';
import type {NodeSpec} from '../platform/node-specs';
import {globalClass, isInert, StandInNode} from '../platform/stand-ins';
import {isNative} from '../platform/support';
import {register, release} from '../wiring/wiring';
import {checkAttributes} from './attribute-names';
import {injectOptions, type Options} from './fixed-options';
import {type ChannelSetters, defineNativeInputs} from './native-inputs';
import {type NodeDirective, NodeHost} from './node-host';
import {checkNodeOptions} from './option-names';
import {AS_GRAPH_CHILD, AUDIO_NODE, feedFrom, injectParent} from './parent';
import {watchConnection} from './unconnected';

export interface NodeRecipe {
  /** The selector, where it is not the native name after `wa`. */
  readonly name?: string;
  /** Adds the options that come by injection. While it returns false, the directive is inert. */
  readonly complete?: (options: Options) => boolean;
  /** Makes the node where `new Native(context, options)` does not. Without a result, the directive is inert. */
  readonly create?: (context: BaseAudioContext, options: Options, type: Type<object>) => object | undefined;
}

type Building = AudioNode & {-readonly [Key in keyof NodeDirective]: NodeDirective[Key]};

/** Lets go of a param whose directive has gone. */
export function releaseParam(param: AudioParam): void {
  release(param);
  stopAutomating(param);
}

function reportLack(host: NodeHost): void {
  const {name} = host.spec;
  const advice = ngDevMode && name === 'AudioWorkletNode' ? ' Worklets need HTTPS or localhost.' : '';
  const cause = (host.failure = new Error(`This browser has no ${name}.${advice}`));
  host.later(() => host.fail('is silent', cause));
}

export function provideNode(type: Type<unknown>): Provider {
  return [{provide: AUDIO_NODE, useExisting: type}, AS_GRAPH_CHILD];
}

export type NodeClass<T> = new (
  context?: BaseAudioContext,
  parentNode?: AudioNode | null,
  options?: Options,
) => T & NodeDirective;

/** The base of a directive that is one native node, with an input for each of its params and properties. */
export function nodeClass<T extends AudioNode>(spec: NodeSpec, recipe?: NodeRecipe): NodeClass<T & ChannelSetters> {
  const Base = bareNodeClass<T & ChannelSetters>(spec, recipe);
  defineNativeInputs(Base.prototype, spec);
  return Base;
}

/**
 * The native class, or a stand-in, that joins the template's graph when it is constructed and leaves it when it is
 * destroyed. It has no inputs.
 */
export function bareNodeClass<T extends AudioNode>(
  spec: NodeSpec,
  {name = `wa${spec.name}`, complete, create}: NodeRecipe = {},
): NodeClass<T> {
  const Native = globalClass<Type<object>>(spec.name);
  const isLacking = !isNative(spec.name) && isBrowser();

  // A derived class, though it returns a node of its own choice: a plain constructor function would first make a
  // `this` to throw away, and V8 would then give each node a new hidden class.
  class Base extends (Native ?? (StandInNode as Type<object>)) {
    // @ts-expect-error Which constructor makes the node is decided below.
    constructor(context = inject(AUDIO_CONTEXT), parentNode?: AudioNode | null, given?: Options) {
      const type = new.target as Type<object>;
      const options = Object.assign(injectOptions(spec.fixed), given);
      const host = new NodeHost(name, spec, options);
      if (ngDevMode) checkNodeOptions(host);

      let made: object | undefined;
      try {
        if (Native && !isInert(context) && complete?.(options) !== false) {
          made = create ? create(context, options, type) : Reflect.construct(Native, [context, options], type);
        }
      } catch (cause) {
        host.failToBuild(options, cause);
      }
      if (isLacking && !isInert(context)) reportLack(host);
      const node = (made ?? Reflect.construct(StandInNode, [context, spec, options], type)) as Building;
      node.error = host.errors;
      node.ɵhost = host;

      if (ngDevMode) {
        checkAttributes(node, host, context);
        watchConnection(node);
      }

      register(context, node);
      if (!spec.source) feedFrom(parentNode === undefined ? injectParent(true) : parentNode, context, host, node);
      host.destroyRef.onDestroy(() => {
        release(node, context);
        for (const param in spec.params) releaseParam(node[param as never]);
      });
      return node as never;
    }

    /**
     * For a subclass that calls `super.ngOnChanges()`. Angular looks the hook up on the prototype, and finds none
     * there: with one it would record every change, which costs more than applying it.
     */
    get ngOnChanges(): (() => void) | undefined {
      return 'ɵhost' in this ? () => undefined : undefined;
    }
  }
  return Base as never;
}
