// Inert classes for where Web Audio is missing: a server, jsdom, a browser that lacks one node.
import type {NodeSpec} from './node-specs';

// From the global registry, because the polyfill is built apart and has its own copy of these classes.
const INERT = /* @__PURE__ */ Symbol.for('ngx-audio-graph.inert');

const PARAM_METHODS = [
  'setValueAtTime',
  'linearRampToValueAtTime',
  'exponentialRampToValueAtTime',
  'setTargetAtTime',
  'setValueCurveAtTime',
  'cancelScheduledValues',
  'cancelAndHoldAtTime',
];

/** Whether this node, param or context makes no sound. */
export function isInert(object: object): boolean {
  return !!object[INERT as never];
}

/** The class that the platform has under this name, if it has one. */
export function globalClass<T>(name: string): T | undefined {
  return (globalThis as Record<string, unknown>)[name] as T | undefined;
}

/** Makes own properties. Plain assignment would reach the native accessors of a node that failed to construct. */
export function define(object: object, values: object): void {
  for (const [key, value] of Object.entries(values)) {
    Object.defineProperty(object, key, {value, writable: true, configurable: true});
  }
}

/** Marks an object as inert and gives it methods that do nothing. */
function makeInert(object: object, methods: readonly string[] = []): void {
  Object.assign(object, {[INERT]: true});
  for (const method of methods) if (!(method in object)) define(object, {[method]: () => object});
}

export function defaultOf(spec: NodeSpec, prop: string): unknown {
  const entry = spec.props?.[prop];
  return Array.isArray(entry) ? entry[0] : entry;
}

export class StandInParam {
  constructor(public value: number) {
    makeInert(this, PARAM_METHODS);
  }
}

export class StandInNode extends EventTarget {
  constructor(context: object, spec: NodeSpec, options: Record<string, unknown> = {}) {
    super();
    makeInert(this, spec.methods);
    define(this, {
      context,
      numberOfInputs: spec.source ? 0 : 1,
      numberOfOutputs: 1,
      channelCount: 2,
      channelCountMode: 'max',
      channelInterpretation: 'speakers',
      connect: (target: unknown) => target,
      disconnect: () => undefined,
    });
    for (const key in spec.props) define(this, {[key]: options[key] ?? defaultOf(spec, key)});
    for (const key in spec.params) define(this, {[key]: new StandInParam(Number(options[key] ?? spec.params[key]))});
  }
}

export class StandInContext extends EventTarget {
  readonly currentTime = 0;
  readonly state = 'suspended';
  readonly sampleRate: number;
  readonly destination = new StandInNode(this, {name: 'AudioDestinationNode'});

  constructor(options?: {sampleRate?: number}) {
    super();
    makeInert(this);
    this.sampleRate = options?.sampleRate ?? 48000;
  }

  resume(): Promise<void> {
    return Promise.resolve();
  }

  suspend(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}

/** Silence. */
export class StandInBuffer {
  readonly length: number;
  readonly sampleRate: number;
  readonly numberOfChannels: number;
  readonly duration: number;

  constructor({length, sampleRate, numberOfChannels = 1}: AudioBufferOptions) {
    makeInert(this, ['copyFromChannel', 'copyToChannel']);
    this.length = length;
    this.sampleRate = sampleRate;
    this.numberOfChannels = numberOfChannels;
    this.duration = length / sampleRate;
  }

  getChannelData(): Float32Array {
    return new Float32Array(this.length);
  }
}
