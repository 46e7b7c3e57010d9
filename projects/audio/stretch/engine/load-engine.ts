// The one place that knows the package `signalsmith-stretch`.
import {InjectionToken} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {isLocked, numberWithin, outsideZone} from 'ngx-audio-graph/internal';

/**
 * Where the app serves the engine's worklet, for a content security policy that forbids `blob:` scripts. List
 * `node_modules/signalsmith-stretch/SignalsmithStretch.mjs` among the app's assets, and provide its URL.
 *
 * @example
 * const providers = [{provide: STRETCH_WORKLET_URL, useValue: 'SignalsmithStretch.mjs'}];
 */
export const STRETCH_WORKLET_URL = /* @__PURE__ */ new InjectionToken<string>('STRETCH_WORKLET_URL');

/** What the engine does from a time on. */
export interface EngineChange {
  /** In the context's time. */
  readonly output?: Seconds;
  readonly active: boolean;
  /** Where in its samples it is at that time. */
  readonly input?: Seconds;
  readonly rate?: number;
  readonly semitones?: number;
  readonly loopStart?: Seconds;
  readonly loopEnd?: Seconds;
}

/** It stretches its own samples, or shifts its input where it has one. Each method resolves once the worklet has it. */
export interface EngineNode extends AudioWorkletNode {
  schedule(change: EngineChange & {readonly outputTime?: number}): Promise<unknown>;
  addBuffers(channels: Float32Array[], transfer: ArrayBufferLike[]): Promise<unknown>;
  dropBuffers(): Promise<unknown>;
}

type Engine = ((context: BaseAudioContext, options: AudioWorkletNodeOptions) => Promise<EngineNode>) & {
  moduleUrl?: string;
};

/** A worklet whose WebAssembly fails says nothing. */
const START_TIMEOUT_MS = 20_000;
const EMPTY_WASM = [0, 97, 115, 109, 1, 0, 0, 0];

/** @throws If the value is wrong. */
export function toSemitones(value: unknown): number {
  return numberWithin(value ?? 0, -48, 48);
}

function failure(message: string, cause?: unknown): Error {
  return new Error(message, {cause});
}

async function importEngine(): Promise<Engine> {
  try {
    // In a `try`, so that an app without the package still builds, and is told of it here.
    // @ts-expect-error -- The package has no types.
    return (await import('signalsmith-stretch')).default;
  } catch (cause) {
    throw failure('Time stretch cannot load its engine. Run `npm install signalsmith-stretch`.', cause);
  }
}

function checkBrowser(context: BaseAudioContext): void {
  if (!context.audioWorklet) throw failure('Time stretch needs an AudioWorklet. Serve the page over HTTPS.');
  try {
    new WebAssembly.Module(Uint8Array.from(EMPTY_WASM));
  } catch (cause) {
    throw failure("Time stretch needs WebAssembly. Add 'wasm-unsafe-eval' to the page's script-src.", cause);
  }
}

/** A locked context may not run its worklet, so that time does not count. */
function withTimeout<T>(context: BaseAudioContext, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setInterval(() => {
      if (isLocked(context) && context.state !== 'closed') return;
      clearInterval(timer);
      reject(failure('Time stretch did not start. The browser may be out of memory.'));
    }, START_TIMEOUT_MS);
    void work.then(resolve, reject).then(() => clearInterval(timer));
  });
}

/** Rejects with an error that says how to fix it. The node cannot be ended, so use it again. */
export function createEngineNode(context: BaseAudioContext, channels: number, url: string | null): Promise<EngineNode> {
  return outsideZone(async () => {
    checkBrowser(context);
    const engine = await importEngine();
    engine.moduleUrl = url ?? undefined;
    const made = engine(context, {outputChannelCount: [channels]}).catch((cause) => {
      const fix = url
        ? `Check that ${url} is served.`
        : 'If the page forbids blob: scripts, provide STRETCH_WORKLET_URL.';
      throw failure(`Time stretch cannot load its worklet. ${fix}`, cause);
    });
    return withTimeout(context, made);
  });
}
