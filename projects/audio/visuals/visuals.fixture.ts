import {signal} from '@angular/core';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioVisualsModule} from 'ngx-audio-graph/visuals';
import {mount, until} from '../testing/template.fixture';

export const IMPORTS = [WebAudioVisualsModule, WebAudioPlayerModule];

export function show(template, options = {}) {
  const mounted = mount(template, {imports: IMPORTS, ...options});
  return {...mounted, find: (selector) => mounted.fixture.nativeElement.querySelector(selector)};
}

/** Waits for a picture to catch up. */
export async function eventually(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected), 10).catch(() => undefined);
  expect(read()).toEqual(expected);
}

/** A player of an app's own, as `[for]` takes one. */
export function ownPlayer(duration = 100, more = {}) {
  const position = signal(0);
  return {position, duration: signal(duration), playing: signal(false), seek: (time) => position.set(time), ...more};
}

/** Call it in `describe`. It counts the frames that anything asks the browser for. */
export function useFrameCount() {
  const original = globalThis.requestAnimationFrame;
  const frames = {
    asked: 0,
    /** Lets frames pass without counting them. @returns How many were asked for meanwhile. */
    async during(count) {
      const before = frames.asked;
      for (let frame = 0; frame < count; frame++) await new Promise((resolve) => original(resolve));
      return frames.asked - before;
    },
    /** Waits for ten frames in a row in which none is asked for. */
    stop: () => until(async () => !(await frames.during(10))),
  };
  beforeEach(() => void (globalThis.requestAnimationFrame = (callback) => (frames.asked++, original(callback))));
  afterEach(() => void (globalThis.requestAnimationFrame = original));
  return frames;
}
