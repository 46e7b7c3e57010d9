import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  type ComponentRef,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  inputBinding,
  isSignal,
  type OutputRef,
  type Type,
  untracked,
} from '@angular/core';
import {DirectiveHost, ELEMENTS_FROM_CODE, IS_FROM_CODE, type Options, withOptions} from 'ngx-audio-graph/internal';
import type {AudioInputs} from './audio-inputs';

/** Where `createAudio` puts a directive, and how long it lives. Outside an injection context, give at least one. */
export interface CreateAudioOptions {
  /**
   * The directive to nest it in, from a template or from `createAudio`. A node takes its parent's signal. What is nested
   * in a bus plays into that bus. It is destroyed with its parent.
   */
  readonly parent?: {readonly error: OutputRef<Error>};
  /**
   * It is destroyed with this injector. Without a `parent`, it is in whatever context, bus or node is around this.
   * @defaultValue That of the injection context
   */
  readonly injector?: Injector;
}

type Classes = Type<object> | readonly Type<object>[];
type InputsOf<T extends Classes> =
  T extends Type<object> ? AudioInputs<T> : {readonly [N in keyof T]?: AudioInputs<Extract<T[N], Type<object>>>};
type InstancesOf<T extends Classes> =
  T extends Type<infer Directive> ? Directive : {[N in keyof T]: InstancesOf<Extract<T[N], Type<object>>>};

/** The options that are no inputs. A class that takes one gives its type in `static ɵoptions`. */
const OPTIONS_ONLY = [
  'feedforward',
  'feedback',
  'mediaElement',
  'mediaStream',
  'mediaStreamTrack',
  'outputChannelCount',
  'parameterData',
  'processorOptions',
];

/** Carries the directives, on an element that is never in the document. */
@Component({
  // Not `wa-…`, so that the warning of an unconnected source allows for children that code adds later.
  selector: 'audio-from-code',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{provide: IS_FROM_CODE, useValue: true}],
})
class DirectiveCarrier {}

const elementOf = /* @__PURE__ */ new WeakMap<object, ComponentRef<DirectiveCarrier>>();

/**
 * Makes any audio directive without a template, and returns it with its inputs applied. It lives until its injector or
 * its parent is destroyed, or until `destroyAudio`. It works on a server, and adds nothing to the page.
 *
 * Inputs:
 *
 * - They have the names and types that they have in a template. Each is a value or a signal.
 * - Change detection applies a signal's changes, so in a test call `TestBed.tick()`. A component's required input may
 *   be passed before it has its value.
 * - Options that are fixed at construction go among the inputs, and are read once. A `WebAudioMediaSource` or a
 *   `WebAudioMediaPlayer` takes its element as `mediaElement`.
 * - A wrong value is reported as in a template. Subscribe to `error` at once to hear of the first inputs too. A wrong
 *   name does not compile, and throws in development mode.
 * - The types know a directive of your own by its signal inputs. Give one an alias only as the library does: the member
 *   `cutoffInput` is taken to be the input `cutoff`.
 *
 * Differences from a template:
 *
 * - The children of a splitter or a merger count in the order in which they were made.
 * - A source that reaches no speakers prints no warning, since code may connect it at any time.
 * - `<wa-inspector>` shows the directive, except under `within`: it is in no part of the page.
 * - The visuals, and a synth with a template for its voice, cannot be made this way.
 *
 * @param type A directive's class. Given a list of classes, it puts them on one element and returns a list. Only one of
 * them can have fixed options.
 * @param inputs The directive's inputs. For a list of classes, a list of the inputs of each.
 * @throws If there is no injection context, `parent` or `injector`, or if one of those has been destroyed.
 * @example
 * const volume = signal(0.8);
 * const music = createAudio(WebAudioBus, {volume});
 * const list = createAudio(WebAudioPlaylist, {waPlaylist: ['one.mp3', 'two.mp3'], crossfade: 3}, {parent: music});
 * list.play();
 */
export function createAudio<const T extends Classes>(
  type: T,
  inputs?: NoInfer<InputsOf<T>>,
  {parent, injector = currentInjector()}: CreateAudioOptions = {},
): InstancesOf<T> {
  // An effect that calls this must not come to depend on what the directives read.
  return untracked(() => {
    const owners = [parent && injectorOf(parent), injector].filter((owner) => !!owner);
    if (!owners.length) {
      throw new Error('createAudio: there is no injection context. Give it a {parent} or an {injector}.');
    }
    const lifetimes = owners.map(lifetimeOf);
    const types = [type].flat() as Type<object>[];
    const element = createCarrier(types, [inputs].flat() as (Options | undefined)[], owners[0]);
    const directives = types.map((each) => element.injector.get(each));
    for (const directive of directives) elementOf.set(directive, element);
    attachUntilDestroyed(element, lifetimes);
    applyFirstInputs(element, directives);
    return (Array.isArray(type) ? directives : directives[0]) as InstancesOf<T>;
  });
}

/**
 * Destroys what `createAudio` made, with all on its element and all nested in it. A second call does nothing. A sound's
 * audio stays in the cache, unless you call its `unload()` first.
 *
 * @throws For a directive that `createAudio` did not make.
 * @example
 * const alarm = createAudio(WebAudioSound, {waSound: 'alarm.mp3', autoplay: true});
 * alarm.ended.subscribe(() => destroyAudio(alarm));
 */
export function destroyAudio(directive: object): void {
  const element = elementOf.get(directive);
  if (!element) throw new Error('destroyAudio: give it a directive that createAudio made.');
  element.destroy();
}

/** Angular has no way to ask whether there is an injection context. */
function currentInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}

function injectorOf(parent: object): Injector {
  const host = Object.values(parent).find((member) => member instanceof DirectiveHost);
  if (!host) throw new Error('createAudio: the parent must be a directive of ngx-audio-graph.');
  return host.injector;
}

function lifetimeOf(owner: Injector): DestroyRef {
  // A destroyed environment injector answers nothing.
  const lifetime = owner instanceof EnvironmentInjector && owner.destroyed ? undefined : owner.get(DestroyRef);
  if (!lifetime || lifetime.destroyed) throw new Error('createAudio: its parent or injector has been destroyed.');
  return lifetime;
}

function read(input: unknown): unknown {
  try {
    return isSignal(input) ? input() : input;
  } catch (error) {
    // A component's required input has no value yet in a field initializer. It is applied when it comes.
    if (error instanceof Error && error.message.startsWith('NG0950')) return undefined;
    throw error;
  }
}

function createCarrier(
  types: readonly Type<object>[],
  inputs: readonly (Options | undefined)[],
  elementInjector: Injector,
): ComponentRef<DirectiveCarrier> {
  const options: Options = {};
  const directives = types.map((type, index) => {
    const bindings = [];
    for (const [name, value] of Object.entries(inputs[index] ?? {})) {
      // An echo's `feedback` is an input.
      if ('ɵoptions' in type && OPTIONS_ONLY.includes(name)) options[name] = read(value);
      else bindings.push(inputBinding(name, () => read(value)));
    }
    return {type, bindings};
  });
  const all: Options = Object.assign({}, ...inputs);
  const environmentInjector = elementInjector.get(EnvironmentInjector);
  // The first constructor of a node or a context takes these, in `injectOptions`.
  return withOptions(
    (fixed) => {
      for (const name of fixed) if (name in all) options[name] = read(all[name]);
      return options;
    },
    () => createComponent(DirectiveCarrier, {environmentInjector, elementInjector, directives}),
  );
}

/** Has change detection follow the element's signals, until one of its lifetimes ends. */
function attachUntilDestroyed(element: ComponentRef<DirectiveCarrier>, lifetimes: readonly DestroyRef[]): void {
  const elements = element.injector.get(ELEMENTS_FROM_CODE).add(element);
  element.injector.get(ApplicationRef).attachView(element.hostView);
  element.onDestroy(() => elements.delete(element));
  for (const lifetime of lifetimes) {
    const forget = lifetime.onDestroy(() => element.destroy());
    element.onDestroy(() => lifetime.destroyed || forget());
  }
}

function applyFirstInputs(element: ComponentRef<DirectiveCarrier>, directives: {error?: OutputRef<Error>}[]): void {
  // Listens for a moment, so that errors are sent later and the caller can still subscribe.
  const subscriptions = directives.map(({error}) => error?.subscribe?.(() => undefined));
  try {
    element.changeDetectorRef.detectChanges();
  } catch (error) {
    element.destroy();
    throw error;
  } finally {
    for (const subscription of subscriptions) subscription?.unsubscribe();
  }
}
