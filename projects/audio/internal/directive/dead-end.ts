// Where a signal may end: the rules that the warnings and the inspector share.
import {isLive} from '../clock/clock';
import {isShown} from '../wiring/shown';
import {Tap} from '../wiring/tap';
import {cablesOf, type Endpoint, receiverOf} from '../wiring/wiring';
import type {NodeDirective} from './node-host';
import type {Warning} from './warnings';

export type GraphDirective = AudioNode & NodeDirective;

/** What some directives have. They are known by their members, because they are in other entry points. */
interface Members {
  /** A scheduled source. Its calls of `connect()` go on record. */
  ɵruns: unknown;
  /** A recorder. */
  recording: unknown;
  /** A capture of raw samples. */
  floatFrame: unknown;
  /** A worklet. */
  message: {observed: boolean};
  /** A sound, a sequence, an instrument or a bus. */
  ɵvoices: unknown;
}

export const ONLY_ANALYSED: Warning = {
  title: 'Reaches no speakers',
  advice:
    'It feeds only the nodes nested in it, and they end in an analyser. Put waAudioDestinationNode inside it too.',
};

const connectedInCode = /* @__PURE__ */ new WeakSet<Endpoint>();

/** Notes a call of a node's `connect()`, which the record of connections does not see. Only behind `ngDevMode`. */
export function noticeConnectCalls(node: AudioNode): void {
  let {connect} = node;
  function noticing(this: AudioNode, ...args: unknown[]): unknown {
    connectedInCode.add(node);
    return Reflect.apply(connect, this, args);
  }
  // An effect sets its own.
  Object.defineProperty(node, 'connect', {configurable: true, get: () => noticing, set: (own) => (connect = own)});
}

/** Whether the signal is recorded, sent on or worked on here. What lies beyond `connect()` is unknown, so that counts. */
export function usesSignal(directive: GraphDirective & Partial<Members>): boolean {
  const {recording, floatFrame, message, numberOfOutputs, ɵhost: host} = directive;
  if (recording || floatFrame || message?.observed || !numberOfOutputs) return true;
  if (connectedInCode.has(directive) && !directive.ɵruns) return true;
  return ['MediaStreamAudioDestinationNode', 'ScriptProcessorNode'].includes(host.spec.name);
}

/** A meter uses a signal as an analyser does, but a player is there to be heard. */
export function analysesSignal(directive: GraphDirective & Partial<Members>): boolean {
  return directive.ɵhost.spec.name === 'AnalyserNode' || (!directive.ɵvoices && isShown(directive));
}

/** Whether it would be heard if nothing were nested in it, so that analysis alone is hardly what was meant. */
export function isMeantToBeHeard({context, ɵhost: host, ɵvoices: voices}: GraphDirective & Partial<Members>): boolean {
  return isLive(context) && (voices ? host.name !== 'waBus' : host.spec.name === 'MediaElementAudioSourceNode');
}

/**
 * The directives that a source's signal goes through, unless it gets to the speakers or is used. Any endpoint that is no
 * node directive is a use: the speakers, a node made in code, or a param, whose own node answers for what comes after it.
 */
export function findDeadEnd(source: GraphDirective): GraphDirective[] | undefined {
  const reached = new Set([source]);
  for (const directive of reached) {
    if (usesSignal(directive)) return undefined;
    for (const cable of cablesOf(directive)) {
      if (cable.from !== directive || cable instanceof Tap) continue;
      const next = receiverOf(cable.to!);
      if (!('ɵhost' in next)) return undefined;
      reached.add(next as GraphDirective);
    }
  }
  return [...reached];
}
