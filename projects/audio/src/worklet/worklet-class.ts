import {inject, signal} from '@angular/core';
import {
  AUDIO_CONTEXT,
  type ChannelSetters,
  define,
  isInert,
  listen,
  nodeClass,
  type NodeDirective,
  outsideZone,
  plugReceiver,
  plugSender,
  releaseParam,
  WORKLET,
} from 'ngx-audio-graph/internal';
import {loadProcessors} from './processors';

export interface WorkletDirective extends NodeDirective, ChannelSetters {
  /** Whether the processor exists yet. */
  readonly ɵready: boolean;
  /** Called when a processor that came late exists. */
  ɵonReady?: () => void;
}

type Worklet = AudioWorkletNode & WorkletDirective;

const NO_NAME = 'Give the name that its processor registers: name="…".';

/** Chromium sends what `onprocessorerror` gets under the name `error`. @returns What stops listening. */
export function onProcessorError(node: EventTarget, listener: (event: ErrorEvent) => void): () => void {
  const stops = ['processorerror', 'error'].map((type) => listen(node, type, listener));
  return () => stops.forEach((stop) => stop());
}

function create(context: BaseAudioContext, options: Record<string, unknown>, type: object): object | undefined {
  if (!options['name']) throw new Error(NO_NAME);
  try {
    return Reflect.construct(AudioWorkletNode, [context, options['name'], options], type as never);
  } catch {
    // Its module may not have loaded. If the cause is another, the second try reports it.
    return undefined;
  }
}

/** Makes an inert directive a proxy for the real node once the modules have loaded. */
function proxyWhenLoaded(directive: Worklet): void {
  const {context, ɵhost: host} = directive;
  const {options} = host;
  const parameters = signal<AudioParamMap>(new Map());
  Object.defineProperty(directive, 'parameters', {get: parameters});
  if (isInert(context) || host.failure) {
    // A real port would keep a server's process alive.
    const nothing = (): void => undefined;
    return define(directive, {
      port: Object.assign(new EventTarget(), {postMessage: nothing, start: nothing, close: nothing}),
    });
  }

  // What is posted in the meantime waits in the channel.
  const {port1: outer, port2: inner} = new MessageChannel();
  define(directive, {port: outer});

  const arrive = (loadError?: unknown): void => {
    if (host.destroyRef.destroyed) return;
    const {channelCount, channelCountMode, channelInterpretation} = directive;
    let node: AudioWorkletNode;
    try {
      node = new AudioWorkletNode(context, `${options['name']}`, {
        ...options,
        channelCount,
        channelCountMode,
        channelInterpretation,
      });
      plugSender(directive, node, node.numberOfOutputs > 0);
      plugReceiver(directive, node, node.numberOfInputs > 0);
    } catch (cause) {
      host.failure = (loadError ?? cause) as Error;
      return host.fail(
        `cannot run "${options['name']}". Is its module in AUDIO_WORKLET_PROCESSORS? The cause follows`,
        host.failure,
      );
    }
    inner.onmessage = ({data, ports}) => node.port.postMessage(data, [...ports]);
    node.port.onmessage = ({data, ports}) => inner.postMessage(data, [...ports]);
    onProcessorError(node, (event) =>
      directive.dispatchEvent(new (event.constructor as typeof ErrorEvent)(event.type, event)),
    );
    host.destroyRef.onDestroy(() => node.port.close());
    for (const key of [
      'numberOfInputs',
      'numberOfOutputs',
      'channelCount',
      'channelCountMode',
      'channelInterpretation',
    ] as const) {
      Object.defineProperty(directive, key, {get: () => node[key], set: (value) => Reflect.set(node, key, value)});
    }
    define(directive, {connect: node.connect.bind(node), disconnect: node.disconnect.bind(node), ɵready: true});
    parameters.set(node.parameters);
    directive.ɵonReady?.();
  };
  const loading = loadProcessors(context);
  outsideZone(() => loading.then(() => arrive(), arrive));
}

/** The base of `waAudioWorkletNode`, which need not wait in an `@if` for its module. */
export function workletClass(): new (
  context?: BaseAudioContext,
  parentNode?: AudioNode | null,
  name?: string | null,
) => Worklet {
  const Base = nodeClass<AudioWorkletNode>(WORKLET, {create});
  return class extends Base {
    declare readonly ɵready: boolean;

    constructor(context = inject(AUDIO_CONTEXT), parentNode?: AudioNode | null, name?: string | null) {
      super(context, parentNode, name ? {name} : undefined);
      define(this, {ɵready: !isInert(this)});
      if (!this.ɵready) proxyWhenLoaded(this);
      this.ɵhost.destroyRef.onDestroy(() => {
        this.parameters.forEach((param) => releaseParam(param));
        this.port.close();
      });
    }
  };
}
