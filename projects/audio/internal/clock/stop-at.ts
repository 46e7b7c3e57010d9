import type {Seconds} from '../platform/units';

/** Stops a native source that has been started, whether or not it already has a stop time. */
export function stopAt(source: AudioScheduledSourceNode, when: Seconds): void {
  try {
    AudioScheduledSourceNode.prototype.stop.call(source, when);
  } catch {
    // node-web-audio-api, on which unit tests run, takes only the first stop. Browsers take the last.
  }
}
