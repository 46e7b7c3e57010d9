// Helpers for specs of how the library lives in Angular: calls before the first inputs, and calls from an effect.
import {Component, effect, ErrorHandler, signal, ViewChild} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {WebAudioModule} from 'ngx-audio-graph';
import {renderAudio} from './render-audio';
import {sleep} from './template.fixture';

/** The two places in which a component can reach a child that has not had its inputs. */
export const EARLY = ['ngOnInit', 'an effect'];

let made = 0;

/** A component that hands what `#it` refers to to `use`, in one of the `EARLY` places. */
export function earlyUser(place, template, use, {state, imports = []} = {}) {
  class Host {
    constructor() {
      Object.assign(this, state);
      if (place === 'an effect') effect(() => void use(this.it));
    }
    ngOnInit() {
      if (place === 'ngOnInit') use(this.it);
    }
  }
  ViewChild('it', {static: true})(Host.prototype, 'it');
  return Component({selector: `early-${made++}`, template, imports: [WebAudioModule, ...imports]})(Host);
}

export function renderEarly(place, template, use, {state, imports, ...options} = {}) {
  return renderAudio(earlyUser(place, template, use, {state, imports}), {seconds: 0.1, channels: 1, ...options});
}

/** A signal for the app's callbacks to read, with an `ErrorHandler` that does. */
export function appSignal() {
  const value = signal(0);
  const app = {
    reads: 0,
    read: () => void (app.reads++, value()),
    change: () => value.update((count) => count + 1),
    errorHandler: {provide: ErrorHandler, useValue: {handleError: () => app.read()}},
  };
  return app;
}

/** Calls `work` in an effect, and then `change`. @returns How often the effect ran, which is once if it tracked nothing. */
export async function runsOfEffect(work, change) {
  let runs = 0;
  const ref = TestBed.runInInjectionContext(() =>
    effect(() => {
      if (!runs++) work()?.catch?.(() => undefined);
    }),
  );
  TestBed.tick();
  await sleep(10);
  change();
  TestBed.tick();
  ref.destroy();
  return runs;
}
