// Warns of a source that has started and goes nowhere. Use all this only behind `ngDevMode`.
import {ElementRef} from '@angular/core';
import {isInert} from '../platform/stand-ins';
import {listen, outsideZone} from '../platform/zone';
import type {Cable, Endpoint} from '../wiring/wiring';
import {
  analysesSignal,
  type GraphDirective,
  isMeantToBeHeard,
  noticeConnectCalls,
  ONLY_ANALYSED,
  findDeadEnd,
} from './dead-end';
import type {DirectiveHost} from './directive-host';
import {mayGrow, placeOf} from './angular-internals';
import {printOnce, warn, type Warning} from './warnings';

/** How long an app may take to connect a source that it has started. */
const TIMEOUT_MS = 1000;

const NO_PARENT: Warning = {
  title: 'No parent node',
  advice: 'It has no signal to send. Put it inside a node of the same context, and import that node’s directive.',
};

const started = /* @__PURE__ */ new WeakSet<Endpoint>();
/** The cables of the `waOutput`s in each node. */
const outputs = /* @__PURE__ */ new WeakMap<Endpoint, Set<Cable>>();

/** Whether the template has left room for a connection that is not there just now. */
function mayBeWiredLater(directive: GraphDirective): boolean {
  const place = placeOf(directive.ɵhost);
  return !place || mayGrow(place) || [...(outputs.get(directive) ?? [])].some(({to}) => !to);
}

function findFault(source: GraphDirective): Warning | undefined {
  const deadEnd = findDeadEnd(source);
  if (!deadEnd || deadEnd.some(mayBeWiredLater)) return undefined;
  if (deadEnd.some(analysesSignal)) return isMeantToBeHeard(source) ? ONLY_ANALYSED : undefined;
  // A worklet may measure, and answer through its port.
  if (!isMeantToBeHeard(source) && deadEnd.some(({ɵhost}) => ɵhost.spec.name === 'AudioWorkletNode')) return undefined;
  return {
    title: ONLY_ANALYSED.title,
    advice:
      `Its signal ends in ${deadEnd.at(-1)!.ɵhost.name}. Put <ng-container waAudioDestinationNode /> inside that. ` +
      'If it is there, import WebAudioModule, or the class of each directive.',
  };
}

/** Call it whenever a source starts. Only the first time counts, and a source that is wired sets no timer. */
export function warnIfUnconnected(source: GraphDirective): void {
  if (started.has(source) || isInert(source.context)) return;
  started.add(source);
  const host = source.ɵhost;
  host.later(() => {
    if (!findFault(source)) return;
    const lookAgain = (): void => {
      const fault = findFault(source);
      // The inspector finds this one by itself, for as long as it holds.
      if (fault) printOnce(host, fault);
    };
    const timer = outsideZone(() => setTimeout(lookAgain, TIMEOUT_MS));
    host.destroyRef.onDestroy(() => clearTimeout(timer));
  });
}

/** Call it for each new node. It sees to the sources that have no `start()`. */
export function watchConnection(node: GraphDirective): void {
  noticeConnectCalls(node);
  const {spec, injector, destroyRef} = node.ɵhost;
  if (!spec.source || isInert(node)) return;
  if (spec.name.startsWith('MediaStream')) warnIfUnconnected(node);
  if (spec.name === 'MediaElementAudioSourceNode') {
    destroyRef.onDestroy(listen(injector.get(ElementRef).nativeElement, 'play', () => warnIfUnconnected(node)));
  }
}

/** Call it for each new `waOutput`, with the cable from its parent. */
export function checkOutput(cable: Cable, host: DirectiveHost, context: BaseAudioContext): void {
  const {from} = cable;
  if (!from) return warn(context, host, NO_PARENT);
  const cables = outputs.get(from) ?? new Set();
  outputs.set(from, cables.add(cable));
  host.destroyRef.onDestroy(() => cables.delete(cable));
}
