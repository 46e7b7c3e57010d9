import {inject, type OutputRef, type Provider, type SimpleChanges, type Type} from '@angular/core';
import {
  AUDIO_CONTEXT,
  AUDIO_DESTINATION,
  BUS,
  checkAttributes,
  checkContextOptions,
  checkFixed,
  DirectiveHost,
  eventOutput,
  globalClass,
  injectOptions,
  type Options,
  StandInContext,
} from 'ngx-audio-graph/internal';
import {AUDIO_WORKLET_PROCESSORS_READY, loadProvidedProcessors} from '../worklet/processors';
import {ListenerParams} from './listener';

/** What both context directives add to their native class. */
export interface ContextDirective {
  /** Its errors. While nothing listens, they go to Angular's `ErrorHandler`. */
  readonly error: OutputRef<Error>;
  /** Emits when the context's `state` changes. */
  readonly statechange: OutputRef<Event>;
  readonly ɵhost: DirectiveHost;
  /** Applies the inputs that both contexts have. */
  ɵapply(changes: SimpleChanges): void;
}

export const LISTENER_INPUTS = [
  'positionXInput: positionX',
  'positionYInput: positionY',
  'positionZInput: positionZ',
  'forwardXInput: forwardX',
  'forwardYInput: forwardY',
  'forwardZInput: forwardZ',
  'upXInput: upX',
  'upYInput: upY',
  'upZInput: upZ',
];

/** All that depends on which context is meant. */
export function provideContext(type: Type<BaseAudioContext>): Provider[] {
  return [
    {provide: AUDIO_CONTEXT, useExisting: type},
    {
      provide: AUDIO_DESTINATION,
      useFactory: () => inject(BUS, {self: true, optional: true}) ?? inject(type).destination,
    },
    {provide: AUDIO_WORKLET_PROCESSORS_READY, useFactory: loadProvidedProcessors},
  ];
}

/**
 * The base of a context directive: the native class, or a stand-in.
 * @param fixed The options that only the constructor takes.
 * @param fallback Options that always work, so that the nodes inside can still be made after an error.
 */
export function contextClass<T extends BaseAudioContext>(
  name: string,
  fixed: readonly string[],
  fallback: Options,
): new () => T & ContextDirective {
  const Base = globalClass<Type<object>>(name) ?? (StandInContext as Type<object>);

  return class extends Base {
    // @ts-expect-error The constructor that makes the context may be a second try.
    constructor() {
      const host = new DirectiveHost(`wa${name}`);
      const options = injectOptions(fixed);
      if (ngDevMode) checkContextOptions(host, options, fixed);
      let context: BaseAudioContext;
      try {
        context = Reflect.construct(Base, [options], new.target) as T;
      } catch (cause) {
        host.failToBuild(options, cause);
        context = Reflect.construct(Base, [fallback], new.target) as T;
      }
      if (ngDevMode) checkAttributes(context, host, context);
      const listener = new ListenerParams(context, host);

      const additions: ContextDirective = {
        error: host.errors,
        statechange: eventOutput(context, 'statechange'),
        ɵhost: host,
        ɵapply(changes) {
          for (const [key, {currentValue: value, firstChange}] of Object.entries(changes)) {
            const input = key.replace(/Input$/, '');
            if (fixed.includes(input)) host.attempt(input, value, () => checkFixed(options, input, value));
            else listener.set(input, value, firstChange);
          }
          listener.flush();
        },
      };
      return Object.assign(context, additions);
    }
  } as never;
}
