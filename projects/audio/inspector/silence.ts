// The usual reasons why nothing is heard.
import {
  analysesSignal,
  type GraphLink,
  type GraphNode,
  isInert,
  isLive,
  isMeantToBeHeard,
  ONLY_ANALYSED,
  findDeadEnd,
  usesSignal,
  valueAt,
  type Warning,
  warningsIn,
} from 'ngx-audio-graph/internal';
import {membersOf} from './members';
import {reachableFrom, targetsOf} from './paths';

export function contextProblem(context: BaseAudioContext): string | undefined {
  if (isInert(context)) return 'There is no Web Audio here, so nothing sounds.';
  if (!isLive(context) || context.state === 'running') return undefined;
  return context.state === 'closed'
    ? 'The context is closed, and will not sound again.'
    : `The context is ${context.state}. It is locked until a click or a key press, or the app must resume it.`;
}

/** Whether the node uses its signal. A node with no directive counts, since its connections are unknown. */
function isSink({directive}: GraphNode): boolean {
  return !directive || usesSignal(directive) || analysesSignal(directive);
}

/** The nodes whose signal gets to the speakers, or to something else that uses it. */
export function findConnected(into: ReadonlyMap<GraphNode, readonly GraphLink[]>): Set<GraphNode> {
  return reachableFrom([...into.keys()].filter(isSink), (node) => into.get(node)!.map(({from}) => from));
}

function isInLoopWithoutDelay(node: GraphNode): boolean {
  const isNoDelay = (other: GraphNode): boolean => other.directive?.ɵhost.spec.name !== 'DelayNode';
  const next = (other: GraphNode): GraphNode[] => targetsOf(other).filter(isNoDelay);
  return reachableFrom(next(node), next).has(node);
}

export interface NodeConnections {
  readonly into: readonly GraphLink[];
  readonly feedback: ReadonlySet<GraphLink>;
  readonly isConnected: boolean;
}

export function problemsOf(node: GraphNode, {into, feedback, isConnected}: NodeConnections): Warning[] {
  const {directive, links, params} = node;
  if (!directive) return [];
  const {ɵhost: host, context} = directive;
  const {ɵruns: runs, buffer, bufferInput, ɵvoices: voices} = membersOf(node);
  const problems: Warning[] = [...(warningsIn(context).get(host) ?? [])];
  const add = (title: string, advice: string): unknown => problems.push({title, advice});

  if (host.failure) add('Failed', host.failure.message);
  else if (bufferInput && !buffer) add('No buffer', bufferInput() ? 'Its file is still loading.' : 'Give it [buffer].');
  else if (runs?.hasStarted === false && !isInert(directive))
    add('Never started', 'Give it autoplay, or call start().');

  // A render that ended in a fade was not silent.
  const times = isLive(context) ? [context.currentTime] : [0, context.currentTime / 2, context.currentTime];
  const isZeroGain = host.spec.name === 'GainNode' && times.every((time) => valueAt(params.get('gain')!, time) === 0);
  if (isZeroGain && !into.some(({param}) => param === 'gain')) {
    add(voices ? 'Muted or at volume 0' : 'Gain is 0', 'Nothing gets through it.');
  }
  // Only where the branch ends, which is where the fix goes.
  if (!isConnected && links.every((link) => feedback.has(link))) {
    add('No destination', 'Its signal goes nowhere. Put waAudioDestinationNode or [waOutput] inside it.');
  }
  if (isMeantToBeHeard(directive) && findDeadEnd(directive)?.some(analysesSignal)) problems.push(ONLY_ANALYSED);
  if (links.some((link) => feedback.has(link)) && isInLoopWithoutDelay(node)) {
    add('Loop without a delay', 'A browser may mute it. Put a waDelayNode in the loop.');
  }
  return problems;
}
