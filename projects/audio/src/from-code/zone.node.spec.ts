import 'zone.js';
import {ApplicationRef, Injector, NgZone, provideZoneChangeDetection, signal} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {createAudio, WebAudioConstantSource, WebAudioDestination} from 'ngx-audio-graph';
import {WebAudioBus} from 'ngx-audio-graph/player';
import {renderAudio} from 'ngx-audio-graph/testing';
import {block, expectSamples, offline} from '../../testing/template.fixture';
import {maker} from './from-code.fixture';

describe('createAudio, with zone.js', () => {
  for (const method of ['run', 'runOutsideAngular']) {
    it(`follows a signal that is set in ${method}()`, async () => {
      TestBed.configureTestingModule({providers: [provideZoneChangeDetection(), offline().provider]});
      const [app, zone, injector] = [ApplicationRef, NgZone, Injector].map((token) => TestBed.inject(token));
      expect(zone.run(() => NgZone.isInAngularZone())).toBe(true);
      const volume = signal(0.25);
      const bus = zone[method](() => createAudio(WebAudioBus, {volume}, {injector}));
      expect(bus.volume()).toBe(0.25);
      await app.whenStable();
      zone[method](() => volume.set(0.5));
      await app.whenStable();
      expect(bus.volume()).toBe(0.5);
    });
  }

  it('is heard by renderAudio', async () => {
    const offset = signal(0.25);
    const audio = await renderAudio(
      maker(() => createAudio([WebAudioConstantSource, WebAudioDestination], [{offset, autoplay: true}])),
      {seconds: 0.1, providers: [provideZoneChangeDetection()], at: [{time: block(10), run: () => offset.set(0.5)}]},
    );
    expectSamples(audio, (_, frame) => (frame < 1280 ? 0.25 : 0.5));
  });
});
