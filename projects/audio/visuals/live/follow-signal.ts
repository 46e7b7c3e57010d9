import {untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {cablesOf, listenTogether, type PlayerDirective, release, Tap, watch} from 'ngx-audio-graph/internal';

/** How a live visual measures and draws a signal. */
export interface Display {
  /** Takes the signal. It must feed nothing but analysers. */
  readonly input: AudioNode;
  /**
   * @param elapsed Since the last call.
   * @param isRunning Otherwise the analysers hold old samples, and all is to be drawn as silent.
   * @returns Whether there is anything to see.
   */
  draw(elapsed: Seconds, isRunning: boolean): boolean;
}

/** Web Audio does not tell when silence ends, so a silent node is polled this often. */
const POLL_MS = 50;
/** How long after a player's last voice its samples may still be on their way to an analyser. */
const LAG_MS = 300;

/** The `fftSize` for an analyser to hold this much audio, and never less than a few polls, so that no click is missed. */
export function fftSizeFor({sampleRate}: BaseAudioContext, seconds: Seconds = 0): number {
  return Math.min(2 ** 15, 2 ** Math.ceil(Math.log2(sampleRate * Math.max(0.15, seconds))));
}

/**
 * Draws a node's signal: on each frame while there is something to see, and on none while there is not.
 * @param isIdle Reads signals. While it is true, a silent node is not polled.
 * @returns What ends this, and leaves the display silent.
 */
export function followSignal(
  node: AudioNode & Partial<PlayerDirective>,
  display: Display,
  isIdle: () => boolean,
): () => void {
  const {context} = node;
  // A sound, a sequence, a playlist or an instrument is silent unless it says so. A bus may have an oscillator in it.
  const mayBeSounding = (): boolean => !isIdle() && (!('play' in node) || (node.playing?.() ?? true));
  // No child of the node: a sound with a child no longer feeds the speakers, and a splitter would give it an output.
  const tap = new Tap();
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let drawnAt = performance.now();
  let pollsUntil = Infinity;

  const isTapped = (): boolean => cablesOf(display.input).length > 0;
  const cancel = (): void => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
  const poll = (): void => {
    cancel();
    // A source's `disconnect()` pulls out taps too.
    if (!isTapped()) tap.move({from: node, to: display.input});
    const now = performance.now();
    // A node that is destroyed takes no tap.
    const isRunning = context.state === 'running' && isTapped();
    if (display.draw((now - drawnAt) / 1000, isRunning)) frame = requestAnimationFrame(poll);
    else if (isRunning && now < pollsUntil) timer = setTimeout(poll, POLL_MS);
    drawnAt = now;
  };

  const unlisten = listenTogether(context, 'statechange', poll);
  const unwatch = watch(() => {
    pollsUntil = mayBeSounding() ? Infinity : performance.now() + LAG_MS;
    untracked(poll);
  });
  return () => {
    cancel();
    unlisten();
    unwatch();
    release(display.input);
    display.draw(Infinity, false);
  };
}
