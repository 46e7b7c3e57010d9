import {Component, inject} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {collect, expectSamples, offline, serving, wavOf} from '../../testing/template.fixture';
import {frames, renderPlayer, rise, ruler, steady} from '../player.fixture';
import {provideSounds} from './provide-sounds';
import {SoundService} from './sound-service';

function renderService(steps, providers = [], options = {}) {
  const at = Object.entries(steps).map(([frame, step]) => ({
    time: frames(frame),
    run: () => void step(TestBed.inject(SoundService)),
  }));
  return renderPlayer('', {...options, at, providers});
}

describe('SoundService', () => {
  it('plays a source, and a named sound with its settings', async () => {
    const providers = [
      serving({'a.wav': wavOf(9600, () => 0.5)}),
      provideSounds({hum: {source: steady(100), loop: true, volume: 0.2}}),
    ];
    const audio = await renderService(
      {0: (sounds) => [sounds.play('a.wav'), sounds.play('hum', {volume: 0.5})]},
      providers,
    );
    expectSamples(audio, () => 0.6);
  });

  it('plays a clip by its own name, or by its sprite’s', async () => {
    const providers = [provideSounds({ui: {source: ruler(), sprite: {beep: [0.1, 0.2]}}})];
    expectSamples(await renderService({0: (sounds) => sounds.play('beep')}, providers), (time) => time + 0.1);
    expectSamples(await renderService({0: (s) => s.play('ui', {clip: 'beep'})}, providers), (time) => time + 0.1);
  });

  it('has a master volume, a mute and a stop for all', async () => {
    const audio = await renderService({
      0: (sounds) => [(sounds.volume = 0.5), sounds.play(steady()), sounds.play(steady())],
      1280: (sounds) => (sounds.muted = true),
      2560: (sounds) => (sounds.muted = false),
      3840: (sounds) => sounds.stopAll(),
    });
    expectSamples(audio, (_, frame) => 1 - rise(frame, 1280) + rise(frame, 2560) - rise(frame, 3840));
  });

  it('limits the voices of a bare source too', async () => {
    const source = steady(9600, 1 / 64);
    expectSamples(await renderService({0: (s) => Array.from({length: 50}, () => s.play(source))}), () => 0.5);
  });

  it('preloads with progress, and names what failed once the rest has loaded', async () => {
    const errors = [];
    const providers = [offline().provider, collect(errors), serving({'a.wav': wavOf(10, () => 1)})];
    TestBed.configureTestingModule({
      providers: [...providers, provideSounds({a: 'a.wav'}), provideSounds({b: 'b.wav'})],
    });
    const sounds = TestBed.inject(SoundService);
    const loading = sounds.preload();
    expect(sounds.progress()).toBe(0);
    await expect(loading).rejects.toThrow('b.wav: the server answered 404');
    expect([sounds.progress(), sounds.play('a').state(), errors.length]).toEqual([1, 'playing', 1]);
  });

  it('makes no context until it is used', () => {
    let made = 0;
    const context = {provide: AUDIO_CONTEXT, useFactory: () => (made++, offline().context)};
    TestBed.configureTestingModule({providers: [context, provideSounds({a: steady()})]});
    const sounds = TestBed.inject(SoundService);
    sounds.volume = 0.5;
    sounds.stopAll();
    expect(made).toBe(0);
    sounds.play('a');
    expect(made).toBe(1);
  });

  it('plays through the bus around a component that provides it', async () => {
    @Component({selector: 'wa-game', template: '', providers: [SoundService]})
    class Game {
      voice = inject(SoundService).play(steady());
    }
    const audio = await renderPlayer('<div #bus="Bus" waBus volume="0.5"><wa-game /></div>', {
      imports: [Game],
      at: [{time: frames(1280), run: (host) => host.ref('bus').stop()}],
    });
    expectSamples(audio, (_, frame) => (1 - rise(frame, 1280)) / 2);
  });
});

describe('SoundService as a whole', () => {
  it('pauses, resumes and stops its voices', async () => {
    const audio = await renderService({
      0: (sounds) => sounds.play(ruler()),
      1280: (sounds) => sounds.pause(),
      2560: (sounds) => sounds.resume(),
      3840: (sounds) => sounds.stop(),
    });
    const resumed = (time, frame) => (time - frames(1280)) * rise(frame, 2560) * (1 - rise(frame, 3840));
    expectSamples(audio, (time, frame) => time * (1 - rise(frame, 1280)) + resumed(time, frame));
  });

  it('fades out', async () => {
    const audio = await renderService({0: (sounds) => sounds.play(steady()), 1280: (sounds) => sounds.fadeOut(0.02)});
    expectSamples(audio, (_, frame) => 1 - rise(frame, 1280, 960));
  });

  it('takes automation for its volume, before its first play too', async () => {
    const audio = await renderService({
      0: (sounds) => {
        sounds.volume = {value: 0.2, duration: 0.05, mode: 'linear'};
        expect(sounds.volume).toBe(0.2);
        sounds.play(steady());
      },
    });
    expectSamples(audio, (_, frame) => 1 - 0.8 * rise(frame, 0, 2400));
  });

  it('plays a definition, and knows it again when it is spelled anew', async () => {
    const source = steady(100);
    const play = (sounds) => sounds.play({source, loop: true, volume: 0.25, retrigger: 'ignore'});
    expectSamples(await renderService({0: play, 1280: play}), () => 0.25);
  });

  it('plays a promised source, and says why one was refused', async () => {
    const errors = [];
    const play = (sounds) =>
      [Promise.resolve(['gone.wav', 'a.wav']), Promise.reject(new Error('No such row.'))].map((source) =>
        sounds.play(source),
      );
    const audio = await renderService({0: play}, [serving({'a.wav': wavOf(9600, () => 0.5)})], {errors});
    expectSamples(audio, () => 0.5);
    expect(errors).toEqual(['SoundService: Cannot load the promised source: No such row.']);
  });
});
