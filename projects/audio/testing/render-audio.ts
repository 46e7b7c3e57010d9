import {type ComponentRef, type EnvironmentProviders, ErrorHandler, type Provider, type Type} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {AUDIO_CONTEXT, type Hertz, type Seconds} from 'ngx-audio-graph';
import {BLOCK, ELEMENTS_FROM_CODE, isInert, whenReadyToRender} from 'ngx-audio-graph/internal';
import {RenderedAudio} from './rendered-audio';

/**
 * Something that happens during a render.
 *
 * Firefox cannot pause a render. There, the steps are taken beforehand with the context's clock set forward.
 * Automation, starts and stops fall at their times, but a change of wiring or of a plain property holds for the whole
 * render.
 */
export interface RenderStep<T> {
  /**
   * When it happens, inside the render. It is rounded up to a block of 128 samples, which is 2.7 ms at 48 kHz: the
   * engine pauses only between blocks.
   */
  readonly time: Seconds;
  /** New values for the component's inputs, by name. */
  readonly inputs?: Readonly<Record<string, unknown>>;
  /** Called after `inputs` are applied. The render waits for a promise that it returns. */
  readonly run?: (component: T, context: BaseAudioContext) => unknown;
}

/** What `renderAudio` renders, and what happens on the way. */
export interface RenderOptions<T> {
  /** The length of the render, above 0. */
  readonly seconds: Seconds;
  /** The sample rate of the offline context. @defaultValue 48000 */
  readonly sampleRate?: Hertz;
  /** How many channels the speakers have. @defaultValue 2 */
  readonly channels?: number;
  /** The component's inputs at the start. */
  readonly inputs?: Readonly<Record<string, unknown>>;
  /** What happens during the render, in any order. */
  readonly at?: readonly RenderStep<T>[];
  /** What you would give to `TestBed`. With an `ErrorHandler` here, errors go to it and do not reject the render. */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
}

/** The steps of each block that has any, in order of time. */
function byBlock<T>(steps: readonly RenderStep<T>[], sampleRate: Hertz, length: number): [number, RenderStep<T>[]][] {
  const blocks = new Map<number, RenderStep<T>[]>();
  for (const step of [...steps].sort((a, b) => a.time - b.time)) {
    const frame = Math.ceil((step.time * sampleRate) / BLOCK - 1e-6) * BLOCK || 0;
    if (!(step.time >= 0 && frame < length))
      throw new RangeError(`renderAudio: the step at ${step.time} s is outside the render.`);
    blocks.set(frame, [...(blocks.get(frame) ?? []), step]);
  }
  return [...blocks];
}

/** Taken now, because a test may put fake timers in its place. */
const setTimer = globalThis.setTimeout;

/**
 * node-web-audio-api notes a pause on another thread, and gives no sign when it has. A render that starts before then
 * never pauses. Work that is queued behind it, and a rest, let that thread finish on a busy machine too.
 */
async function pausesAreNoted(): Promise<void> {
  for (let round = 0; round < 2; round++) {
    await new OfflineAudioContext(1, BLOCK, 48000).startRendering();
    await new Promise((resolve) => setTimer(resolve, 2));
  }
}

/**
 * Renders a component offline, and gives what reached the speakers. It needs Web Audio: a browser, or
 * `installWebAudio`.
 *
 * It resets `TestBed`, creates the component on an offline context, and waits for its files and worklet modules. It
 * rejects with the first error that the component reports, unless `providers` has an `ErrorHandler`.
 *
 * - The render runs faster than real time, so the component's own timers do not keep pace with it. Use the steps of
 *   `at`.
 * - What is inside a `waAudioContext` or a `waOfflineAudioContext` of the component's own is not heard.
 * - Media elements and streams cannot play in an offline context.
 *
 * @example
 * async function expectOctave(beep: Type<unknown>) {
 *   const audio = await renderAudio(beep, {seconds: 1, at: [{time: 0.5, inputs: {frequency: 880}}]});
 *   expect(audio.slice(0.6).pitch()).toBeCloseTo(880, 0);
 * }
 */
export async function renderAudio<T>(component: Type<T>, options: RenderOptions<T>): Promise<RenderedAudio> {
  const {seconds, sampleRate = 48000, channels = 2, inputs, at = [], providers = []} = options;
  const length = Math.round(seconds * sampleRate);
  if (!(length > 0 && length < Infinity))
    throw new RangeError(`renderAudio: seconds must be a number above 0, not ${seconds}.`);
  const blocks = byBlock(at, sampleRate, length);
  const context = globalThis.OfflineAudioContext && new OfflineAudioContext(channels, length, sampleRate);
  if (!context || isInert(context)) {
    throw new Error(
      'renderAudio needs Web Audio: run the test in a browser, or put the classes of node-web-audio-api on the global object.',
    );
  }

  const errors: unknown[] = [];
  TestBed.resetTestingModule().configureTestingModule({
    // Angular would only log a misspelt input, and the test would hear the old value.
    errorOnUnknownProperties: true,
    providers: [
      {provide: ErrorHandler, useValue: {handleError: (error: unknown) => errors.push(error)}},
      ...providers,
      {provide: AUDIO_CONTEXT, useValue: context},
    ],
  });
  await TestBed.compileComponents();
  const fixture = TestBed.createComponent(component);
  const update = async (): Promise<void> => {
    // Errors and outputs that a change causes come a moment after it.
    await Promise.resolve();
    if (fixture.componentRef.hostView.destroyed) return;
    fixture.changeDetectorRef.markForCheck();
    fixture.detectChanges();
    // With zone.js, a fixture checks only its own view.
    for (const element of fixture.componentRef.injector.get(ELEMENTS_FROM_CODE))
      element.changeDetectorRef.detectChanges();
  };
  const perform = async (steps: readonly Omit<RenderStep<T>, 'time'>[]): Promise<void> => {
    for (const step of steps) {
      setInputs(fixture.componentRef, step.inputs);
      await whenReadyToRender(context, update);
      if (!step.run) continue;
      await step.run(fixture.componentInstance, context);
      await whenReadyToRender(context, update);
    }
  };

  await perform([{inputs}]);
  const canPause = 'suspend' in context;
  for (const [frame, steps] of blocks) {
    const time = frame / sampleRate;
    if (frame && canPause) {
      // Engines round up to a block, and the block's own time can be a hair past it.
      void context
        .suspend((frame - 1) / sampleRate)
        .then(() => perform(steps))
        .catch((error) => errors.push(error))
        .then(() => context.resume());
    } else {
      // Firefox cannot pause, so the step is taken beforehand with the clock set forward.
      if (frame) Object.defineProperty(context, 'currentTime', {value: time, configurable: true});
      await perform(steps);
    }
  }
  if (!canPause) Reflect.deleteProperty(context, 'currentTime');
  else if (blocks.some(([frame]) => frame)) await pausesAreNoted();
  const buffer = await context.startRendering();
  await update();
  if (errors.length) throw errors[0];
  return RenderedAudio.from(buffer);
}

function setInputs(component: ComponentRef<unknown>, inputs: RenderStep<unknown>['inputs'] = {}): void {
  for (const [name, value] of Object.entries(inputs)) component.setInput(name, value);
}
