// Use all this only behind `ngDevMode`.
import {isSuspendedByApp} from '../context/keep-running';
import type {DirectiveHost} from './directive-host';
import {warn, type Warning, withdraw} from './warnings';

const DROPPED: Warning = {
  title: 'A play was dropped',
  advice:
    'A browser plays nothing until the user has clicked or typed, and only loops wait for that. Play it from a click or a ' +
    "key press, or once AudioContextService.state() is 'running'.",
};

/** The cause is the same for every sound, so it is printed once for the context. */
export function warnOfDrop(context: BaseAudioContext, host: DirectiveHost): void {
  // An app that suspends its context wants its sounds dropped.
  if (!isSuspendedByApp(context) && context.state !== 'closed') warn(context, host, DROPPED, context);
}

/** Call it when the directive has played after all. */
export function forgetDrop(context: BaseAudioContext, host: DirectiveHost): void {
  withdraw(context, host, DROPPED);
}
