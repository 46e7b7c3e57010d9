import {outputToObservable} from '@angular/core/rxjs-interop';
import {TestBed} from '@angular/core/testing';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {InstrumentService, WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {bufferOf, mount, offline} from './template.fixture';

const imports = [WebAudioModule, WebAudioPlayerModule, WebAudioEffectsModule, WebAudioInstrumentModule];
const directives = imports.flatMap((module) => module.ɵmod.exports).filter((type) => type.ɵdir);

/** Subscribes to these outputs. @returns The names of those that have not completed, kept current. */
function open(owner, names) {
  const left = new Set(names);
  for (const name of names) outputToObservable(owner[name]).subscribe({complete: () => left.delete(name)});
  return left;
}

describe('outputToObservable', () => {
  it('is tried on every directive', () => expect(directives.length).toBeGreaterThan(30));

  for (const type of directives) {
    const {selectors, outputs} = type.ɵdir;
    const names = Object.values(outputs);
    const [tag, attribute] = selectors[0];
    if (!names.length) continue;

    it(`completes with ${attribute}: ${names.join(', ')}`, () => {
      const template = `@if (shown) {<${tag || 'i'} ${attribute}></${tag || 'i'}>}`;
      const {fixture, set} = mount(template, {imports, state: {shown: true}, providers: [offline().provider]});
      const left = open(fixture.debugElement.children[0].injector.get(type), names);
      expect([...left]).toEqual(names);
      set({shown: false});
      expect([...left]).toEqual([]);
    });
  }

  for (const [end, destroy] of [
    ['the instrument', (instrument) => instrument.destroy()],
    ['its service', () => TestBed.resetTestingModule()],
  ]) {
    it(`completes for an instrument made in code, with ${end}`, () => {
      mount('', {providers: [offline().provider]});
      const instrument = TestBed.inject(InstrumentService).create({C4: bufferOf(128, () => 1)});
      const left = open(instrument, ['started', 'ended']);
      expect(left.size).toBe(2);
      destroy(instrument);
      expect([...left]).toEqual([]);
    });
  }
});
