import {isLive} from '../clock/clock';
import type {DirectiveHost} from './directive-host';

const told = /* @__PURE__ */ new WeakSet<DirectiveHost>();

export function isClosed(context: BaseAudioContext): boolean {
  return isLive(context) && context.state === 'closed';
}

/** Call it for each play. A directive reports a closed context once. */
export function reportIfClosed(context: BaseAudioContext, host: DirectiveHost): void {
  if (!isClosed(context) || told.has(host)) return;
  told.add(host);
  host.fail(
    'cannot play',
    'Its audio context has been closed.' + (ngDevMode ? ' Use suspend() for one that is to play again.' : ''),
  );
}
