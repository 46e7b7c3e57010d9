import {atAudioTime, DECLICK, isLive, soon} from 'ngx-audio-graph/internal';

/** Disconnects a node once the voices that feed it, which have just been stopped, have faded. */
export function disconnectOnceSilent(node: AudioNode): void {
  const {context} = node;
  // An offline render hears of an alarm at no certain time, and a closed context never.
  if (!isLive(context) || context.state === 'closed') return;
  atAudioTime(context, soon(context) + 2 * DECLICK, () => node.disconnect());
}
