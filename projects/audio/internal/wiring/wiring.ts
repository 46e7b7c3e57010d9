// The record of every connection. A cable joins two endpoints as the template sees them; the native connections
// under it are counted, because two cables may need the same one and a native disconnect would cut both.
import {isInert} from '../platform/stand-ins';

/** A node, a param, or a directive that stands for nodes. */
export type Endpoint = object;
type Receiver = AudioNode | AudioParam;

interface Port {
  readonly cables: Set<Cable>;
  /** For each receiver, how many cables need each pair of output and input. */
  wires?: Map<Receiver, number[]>;
  /** The native objects that take what is sent to the endpoint. */
  receivers: Iterable<Receiver>;
  /** The native nodes that send for the endpoint. */
  senders: Iterable<AudioNode>;
  released?: true;
}

/** No node has more inputs. */
const MAX_INPUTS = 32;

const ports = /* @__PURE__ */ new WeakMap<Endpoint, Port>();
const graphs = /* @__PURE__ */ new WeakMap<BaseAudioContext, Set<Endpoint>>();

function portOf(endpoint: Endpoint): Port {
  let port = ports.get(endpoint);
  if (!port) {
    const native = receiverOf(endpoint);
    const itself = isInert(native) ? [] : [native as AudioNode];
    ports.set(endpoint, (port = {cables: new Set(), receivers: itself, senders: itself}));
  }
  return port;
}

function patch(sender: AudioNode, receiver: Receiver, pair: number, on: boolean): void {
  const output = Math.floor(pair / MAX_INPUTS);
  const args = 'context' in receiver ? [receiver, output, pair % MAX_INPUTS] : [receiver, output];
  try {
    // From the prototype: directives override these methods to come here.
    Reflect.apply(AudioNode.prototype[on ? 'connect' : 'disconnect'], sender, args);
  } catch (error) {
    // The app may have disconnected it by hand.
    if (on) throw error;
  }
}

function count({from, output, input}: Cable, receiver: Receiver, change: 1 | -1): void {
  const port = portOf(from!);
  const wires = (port.wires ??= new Map<Receiver, number[]>());
  const counts = wires.get(receiver) ?? [];
  const pair = output * MAX_INPUTS + input;
  const before = counts[pair] ?? 0;
  if (!before || !(before + change)) for (const sender of port.senders) patch(sender, receiver, pair, change > 0);
  counts[pair] = before + change;
  if (counts.some(Boolean)) wires.set(receiver, counts);
  else wires.delete(receiver);
}

type Route = Pick<Cable, 'from' | 'to' | 'output' | 'input'>;

/** One connection that a directive owns. It carries signal while it has both ends and no index is negative. */
export class Cable {
  from?: Endpoint | null;
  to?: Endpoint | null;
  output = 0;
  input = 0;
  #plugged = false;

  /** Changes ends or indexes. Throws if the browser refuses the connection, and then carries what it did before. */
  move(change: Partial<Route>): this {
    const before = this.#plugged && {from: this.from, to: this.to, output: this.output, input: this.input};
    this.unplug();
    try {
      return this.#plug(change);
    } catch (error) {
      if (before) this.#plug(before);
      throw error;
    }
  }

  #plug(change: Partial<Route>): this {
    const {from, to, output, input} = Object.assign(this, change);
    if (!from || !to || output < 0 || input < 0) return this;
    const source = portOf(from);
    const target = portOf(to);
    if (source.released || target.released) return this;
    for (const receiver of target.receivers) count(this, receiver, 1);
    source.cables.add(this);
    target.cables.add(this);
    this.#plugged = true;
    return this;
  }

  unplug(): void {
    if (!this.#plugged) return;
    this.#plugged = false;
    const target = portOf(this.to!);
    for (const receiver of target.receivers) count(this, receiver, -1);
    target.cables.delete(this);
    portOf(this.from!).cables.delete(this);
  }
}

/** The cables that start or end at an endpoint. */
export function cablesOf(endpoint: Endpoint): Cable[] {
  return [...(ports.get(endpoint)?.cables ?? [])];
}

/** The node that a destination directive stands for. Any other endpoint stands for itself. */
export function receiverOf(endpoint: Endpoint): Endpoint {
  return (endpoint as {ɵtarget?: AudioNode}).ɵtarget ?? endpoint;
}

/** Most endpoints only ever stand for themselves, and a list is cheaper to make. */
function asSet<T>(items: Iterable<T>): Set<T> {
  return items instanceof Set ? items : new Set(items);
}

/** Adds or removes a native object that takes what is sent to an endpoint. */
export function plugReceiver(endpoint: Endpoint, receiver: Receiver, on: boolean): void {
  const port = portOf(endpoint);
  const receivers = (port.receivers = asSet(port.receivers));
  if (receivers.has(receiver) === on) return;
  for (const cable of port.cables) if (cable.to === endpoint) count(cable, receiver, on ? 1 : -1);
  receivers[on ? 'add' : 'delete'](receiver);
}

/** Adds or removes a native node that sends for an endpoint. */
export function plugSender(endpoint: Endpoint, sender: AudioNode, on: boolean): void {
  const port = portOf(endpoint);
  const senders = (port.senders = asSet(port.senders));
  if (senders.has(sender) === on) return;
  port.wires?.forEach((counts, receiver) =>
    counts.forEach((cables, pair) => cables && patch(sender, receiver, pair, on)),
  );
  senders[on ? 'add' : 'delete'](sender);
}

/** The directives of a context, oldest first. */
export function graphOf(context: BaseAudioContext): Set<Endpoint> {
  let graph = graphs.get(context);
  if (!graph) graphs.set(context, (graph = new Set()));
  return graph;
}

export function register(context: BaseAudioContext, directive: Endpoint): void {
  graphOf(context).add(directive);
}

/** Removes an endpoint's cables on both sides, for good. */
export function release(endpoint: Endpoint, context?: BaseAudioContext): void {
  const port = context ? portOf(endpoint) : ports.get(endpoint);
  if (context) graphOf(context).delete(endpoint);
  if (!port) return;
  port.released = true;
  for (const cable of port.cables) cable.unplug();
}
