// The inputs that go straight to a native param or property. They are plain setters, because a signal input with
// `ngOnChanges` costs about as much again as setting the param does.
import {booleanAttribute} from '@angular/core';
import type {AudioParamInput} from '../automation/audio-param-input';
import {automate} from '../automation/automate';
import type {NodeSpec} from '../platform/node-specs';
import {toNumber} from '../platform/numbers';
import {defaultOf} from '../platform/stand-ins';
import type {DirectiveHost} from './directive-host';
import {checkFixed} from './fixed-options';
import type {NodeDirective} from './node-host';

type Directive = AudioNode & NodeDirective;

export const CHANNEL_PROPS = ['channelCount', 'channelCountMode', 'channelInterpretation'];

/** The inputs that every node has. As a tuple, so that the compiler can read it from another entry point's types. */
export const CHANNEL_INPUTS = [
  'channelCountInput: channelCount',
  'channelCountModeInput: channelCountMode',
  'channelInterpretationInput: channelInterpretation',
] as const;

/** Tells the types of `createAudio` that a directive has those inputs. */
export interface ChannelSetters {
  set channelCountInput(value: unknown);
}

/** Applies an input to a param. Null changes nothing. @throws If the value is wrong. */
export function bindParam(
  host: DirectiveHost,
  context: BaseAudioContext,
  param: AudioParam,
  input: unknown,
  isFirst: boolean,
): void {
  if (input == null) return;
  const onset = typeof input === 'object' ? host.onsetIn(context) : undefined;
  // A first envelope starts with the source that was made beside it.
  automate(context, param, input as AudioParamInput, onset ?? (isFirst ? context.currentTime : undefined));
}

/** Applies an input to a native property. Null restores the native default. @throws If the value is wrong. */
function bindProp(node: Directive, name: string, input: unknown): void {
  const {spec, options} = node.ɵhost;
  const props = node as unknown as Record<string, unknown>;
  const value = input ?? options[name] ?? defaultOf(spec, name);
  if (value === undefined) return;
  const kind = typeof props[name];
  props[name] = kind === 'number' ? toNumber(value) : kind === 'boolean' ? booleanAttribute(value) : value;
  // Browsers pass over a word that they do not know.
  if (kind === 'string' && props[name] !== value) {
    throw new Error(`Use ${(spec.props?.[name] as string[] | undefined)?.join(', ') ?? 'a standard value'}.`);
  }
}

/** Sets a native property, for a directive that applies the input itself. A wrong value is reported. */
export function setProp(node: Directive, name: string, input: unknown): void {
  node.ɵhost.attempt(name, input, () => bindProp(node, name, input));
}

function applyInput(node: Directive, name: string, place: number, value: unknown): void {
  const host = node.ɵhost;
  const {spec, inputs} = host;
  const isNew = !inputs[place];
  const input = (inputs[place] ??= {
    value,
    context: node.context,
    param: spec.params && name in spec.params ? node[name as never] : undefined,
  });
  // An attribute beside a binding only says where the binding starts from.
  const isFirst = isNew || typeof input.value === 'string';
  input.value = value;
  try {
    if (input.param) bindParam(host, input.context, input.param, value, isFirst);
    else if (spec.fixed?.includes(name)) checkFixed(host.options, name, value);
    else bindProp(node, name, value);
  } catch (cause) {
    // Angular sets an attribute before it adds the `(error)` listener, and before a binding that replaces it.
    if (isNew && typeof value === 'string') {
      const refuse = (): void => host.later(() => input.value === value && host.refuse(name, value, cause));
      if (host.isBound) refuse();
      else (host.onBound ??= []).push(refuse);
    } else host.refuse(name, value, cause);
  }
}

/** A hook that a subclass hardly has. An effect would do too, but adds half a kilobyte to an app. */
function ngAfterContentInit(this: Directive): void {
  const host = this.ɵhost;
  host.isBound = true;
  host.onBound?.forEach((work) => work());
}

/**
 * Gives a class the setter `gainInput` for the param `gain`, and so on for all that its spec lists. A directive offers
 * one by listing `'gainInput: gain'` in its `inputs`, and gives templates its type with
 * `static ngAcceptInputType_gainInput`. A field of that name would hide the setter, even under `declare`, which the
 * Angular compiler drops. So to apply an input itself, a directive has a signal input of that name.
 */
export function defineNativeInputs(prototype: object, {params, props, fixed = []}: NodeSpec): void {
  Object.assign(prototype, {ngAfterContentInit});
  for (const [place, name] of [...Object.keys({...params, ...props}), ...fixed, ...CHANNEL_PROPS].entries()) {
    Object.defineProperty(prototype, `${name}Input`, {
      configurable: true,
      set(this: Directive, value: unknown) {
        applyInput(this, name, place, value);
      },
    });
  }
}
