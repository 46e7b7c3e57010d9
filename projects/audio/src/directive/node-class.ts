import {inject, type OutputRef, type Provider, type Type} from '@angular/core';
import {AUDIO_CONTEXT} from '../context/audio-context';
import type {NodeSpec} from '../platform/node-specs';
import {globalClass, isInert, StandInNode} from '../platform/stand-ins';
import {AUDIO_NODE, feedFrom, injectParent} from '../wiring/parent';
import {enrol, release} from '../wiring/wiring';
import {DirectiveHost} from './directive-host';
import {injectNumber, injectOptions, type Options} from './fixed-options';

/** What every node directive adds to its native class. */
export interface NodeDirective {
  /** Its errors. While nothing listens, they go to Angular's `ErrorHandler`. */
  readonly error: OutputRef<Error>;
  readonly ɵhost: DirectiveHost;
  readonly ɵspec: NodeSpec;
  readonly ɵoptions: Options;
}

type Building = AudioNode & {-readonly [Key in keyof NodeDirective]: NodeDirective[Key]};

export interface NodeRecipe {
  /** The selector, where it is not the native name after `wa`. */
  readonly name?: string;
  /** Adds the options that come by injection. While it returns false, the directive is inert. */
  readonly complete?: (options: Options) => boolean;
  /** Makes the node where `new Native(context, options)` does not. Without a result, the directive is inert. */
  readonly create?: (context: BaseAudioContext, options: Options, type: Type<object>) => object | undefined;
}

/** The inputs that every node has. */
export const CHANNEL_INPUTS = [
  'channelCountInput: channelCount',
  'channelCountModeInput: channelCountMode',
  'channelInterpretationInput: channelInterpretation',
];

export function provideNode(type: Type<unknown>): Provider {
  return {provide: AUDIO_NODE, useExisting: type};
}

/**
 * The base of a node directive: the native class, or a stand-in, that joins the template's graph when it is
 * constructed and leaves it when it is destroyed.
 */
export function nodeClass<T extends AudioNode>(
  spec: NodeSpec,
  {name = `wa${spec.name}`, complete, create}: NodeRecipe = {},
): new (context?: BaseAudioContext, parentNode?: AudioNode | null, options?: Options) => T & NodeDirective {
  const Native = globalClass<Type<object>>(spec.name);
  const params = Object.keys(spec.params ?? {});

  // A derived class, though it returns a node of its own choice: a plain constructor function would first make a
  // `this` to throw away, and V8 would then give each node a new hidden class.
  return class extends (Native ?? (StandInNode as Type<object>)) {
    // @ts-expect-error Which constructor makes the node is decided below.
    constructor(context = inject(AUDIO_CONTEXT), parentNode?: AudioNode | null, given?: Options) {
      const type = new.target as Type<object>;
      const host = new DirectiveHost(name);
      const options = Object.assign(injectOptions(spec.fixed), given);
      for (const param of params) {
        // Angular hands an input only its binding where it has an attribute too.
        const start = injectNumber(param);
        if (start !== undefined) options[param] = start;
      }

      let made: object | undefined;
      try {
        if (Native && !isInert(context) && complete?.(options) !== false) {
          made = create ? create(context, options, type) : Reflect.construct(Native, [context, options], type);
        }
      } catch (cause) {
        host.failToBuild(options, cause);
      }
      const node = (made ?? Reflect.construct(StandInNode, [context, spec, options], type)) as Building;
      node.error = host.errors;
      node.ɵhost = host;
      node.ɵspec = spec;
      node.ɵoptions = options;

      enrol(context, node);
      if (!spec.source) feedFrom(parentNode === undefined ? injectParent(true) : parentNode, context, host, node);
      host.destroyRef.onDestroy(() => {
        release(node, context);
        for (const param of params) release(node[param as never]);
      });
      return node;
    }
  } as never;
}
