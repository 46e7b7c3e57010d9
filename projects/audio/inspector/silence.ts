// The usual reasons why nothing is heard.
import {type ɵGraphLink, type ɵGraphNode, ɵisInert, ɵisLive, ɵvalueAt} from 'ngx-audio-graph';
import {membersOf} from './members';
import {spread, targetsOf} from './paths';

export interface Problem {
  /** Short enough for the node's box. */
  readonly title: string;
  readonly advice: string;
}

export function contextProblem(context: BaseAudioContext): string | undefined {
  if (ɵisInert(context)) return 'There is no Web Audio here, so nothing sounds.';
  if (!ɵisLive(context) || context.state === 'running') return undefined;
  return context.state === 'closed'
    ? 'The context is closed, and will not sound again.'
    : `The context is ${context.state}. It is locked until a click or a key press, or the app must resume it.`;
}

const USERS_OF_SIGNAL = ['AnalyserNode', 'MediaStreamAudioDestinationNode', 'ScriptProcessorNode'];

/** Whether a signal has arrived when it gets here. What lies beyond a hand-made node is unknown, so that counts. */
function isEnd(node: ɵGraphNode): boolean {
  const {directive} = node;
  const {message, recording} = membersOf(node);
  if (!directive || recording || message?.observed) return true;
  return !directive.numberOfOutputs || USERS_OF_SIGNAL.includes(directive.ɵspec.name);
}

/** The nodes whose signal gets to the speakers, or to something else that uses it. */
export function findArriving(into: ReadonlyMap<ɵGraphNode, readonly ɵGraphLink[]>): Set<ɵGraphNode> {
  return spread([...into.keys()].filter(isEnd), (node) => into.get(node)!.map(({from}) => from));
}

function isInInstantLoop(node: ɵGraphNode): boolean {
  const passesAtOnce = (other: ɵGraphNode): boolean => other.directive?.ɵspec.name !== 'DelayNode';
  const next = (other: ɵGraphNode): ɵGraphNode[] => targetsOf(other).filter(passesAtOnce);
  return spread(next(node), next).has(node);
}

export interface Surroundings {
  readonly into: readonly ɵGraphLink[];
  readonly feedback: ReadonlySet<ɵGraphLink>;
  readonly arrives: boolean;
}

export function problemsOf(node: ɵGraphNode, {into, feedback, arrives}: Surroundings): Problem[] {
  const {directive, links, params} = node;
  if (!directive) return [];
  const {ɵhost: host, ɵspec: spec, context} = directive;
  const {ɵstarted, buffer, bufferInput, ɵvoices} = membersOf(node);
  const problems: Problem[] = [];
  const add = (title: string, advice: string): unknown => problems.push({title, advice});

  if (host.failure) add('Failed', host.failure.message);
  else if (bufferInput && !buffer) add('No buffer', bufferInput() ? 'Its file is still loading.' : 'Give it [buffer].');
  else if (ɵstarted === false && !ɵisInert(directive)) add('Never started', 'Give it autoplay, or call start().');

  // A render that ended in a fade was not silent.
  const times = ɵisLive(context) ? [context.currentTime] : [0, context.currentTime / 2, context.currentTime];
  const isShut = spec.name === 'GainNode' && times.every((time) => ɵvalueAt(params.get('gain')!, time) === 0);
  if (isShut && !into.some(({param}) => param === 'gain')) {
    add(ɵvoices ? 'Muted or at volume 0' : 'Gain is 0', 'Nothing gets through it.');
  }
  // Only where the branch ends, which is where the cure goes.
  if (!arrives && links.every((link) => feedback.has(link))) {
    add('No destination', 'Its signal goes nowhere. Put waAudioDestinationNode or [waOutput] inside it.');
  }
  if (links.some((link) => feedback.has(link)) && isInInstantLoop(node)) {
    add('Loop without a delay', 'A browser may mute it. Put a waDelayNode in the loop.');
  }
  return problems;
}
