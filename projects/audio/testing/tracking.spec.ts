import {Injector, signal} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {AUDIO_CONTEXT, AUDIO_FETCHER, AudioBufferService} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {InstrumentService, provideNameToUrl, WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {SoundService, WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {appSignal, runsOfEffect} from './angular.fixture';
import {bufferOf, mount, offline, sleep} from './template.fixture';

const imports = [WebAudioPlayerModule, WebAudioEffectsModule, WebAudioInstrumentModule];
const buffer = bufferOf(4800, () => 1);

/** Shows a template in an app whose every callback reads a signal. */
function setUp(template = '', state = {}) {
  const app = appSignal();
  const fetcher = (url, {signal}) => {
    app.read();
    signal.addEventListener('abort', app.read);
    return url === 'slow.wav' ? new Promise(() => {}) : Promise.resolve(new Response('', {status: 404}));
  };
  const providers = [
    offline().provider,
    app.errorHandler,
    {provide: AUDIO_FETCHER, useValue: fetcher},
    provideNameToUrl((name) => (app.read(), `${name}.js`)),
  ];
  const {host} = mount(template, {imports, providers, state: {buffer, ...state}});
  return {app, it: host.ref('it')};
}

const sounds = () => TestBed.inject(SoundService);
const loader = () => TestBed.inject(AudioBufferService);
const instruments = () => TestBed.inject(InstrumentService);

describe('a method that is called in an effect', () => {
  const SOUND = '<i #it="Sound" waSound="a.wav" preload="false"></i>';
  const INSTRUMENT = '<i #it="Instrument" waInstrument="marimba" preload="false"></i>';
  const SEQUENCE = '<i #it="Sequence" waSequence></i>';

  for (const [template, call] of [
    [SOUND, (sound) => sound.play()],
    [SOUND, (sound) => sound.load()],
    [SOUND, (sound) => sound.play('no such clip')],
    ['<i #it="Sound" waSound="slow.wav"></i>', (sound) => sound.unload()],
    ['<i #it="Sound" [waSound]="buffer"></i>', (sound) => (sound.play().volume = NaN)],
    [SEQUENCE, (sequence) => sequence.append('a.wav')],
    [SEQUENCE, (sequence) => sequence.seek(NaN)],
    [INSTRUMENT, (instrument) => instrument.play('C4')],
    [INSTRUMENT, (instrument) => instrument.load()],
    [INSTRUMENT, (instrument) => instrument.schedule(0, [{time: 0, note: 'C4'}])],
    [INSTRUMENT, (instrument) => instrument.handleMidi([0x90, 60, 100])],
    ['<i #it="SoundEffect" waSoundEffect="coin"></i>', (effect) => effect.play({rate: -1})],
    ['<i #it="AudioNode" waAudioBufferSourceNode buffer="a.wav"></i>', (source) => source.start()],
    ['', () => sounds().play('a.wav')],
    ['', () => sounds().preload(['a.wav'])],
    ['', () => (sounds().volume = -1)],
    ['', () => loader().fetch('a.wav')],
    ['', (_, app) => loader().fetch(buffer, {onProgress: app.read})],
    ['', (_, app) => loader().preload([buffer], {onProgress: app.read})],
    ['', () => instruments().load('marimba')],
    ['', () => instruments().create({C4: 'a.wav'}).play('C4')],
    ['', () => instruments().create({C4: buffer}).set({attack: -1})],
  ]) {
    it(`does not track what the app's callbacks read: ${template} ${call}`, async () => {
      const {app, it} = setUp(template);
      await sleep(10);
      app.reads = 0;
      expect(await runsOfEffect(() => call(it, app), app.change)).toBe(1);
      expect(app.reads).toBeGreaterThan(0);
    });
  }

  it('does not track what the factory of a context reads', async () => {
    const {app} = setUp();
    const {context} = offline();
    for (const [service, call] of [
      [SoundService, (sounds) => sounds.play(buffer)],
      [InstrumentService, (instruments) => instruments.create({C4: buffer})],
    ]) {
      const providers = [service, {provide: AUDIO_CONTEXT, useFactory: () => (app.read(), context)}];
      const own = Injector.create({providers, parent: TestBed.inject(Injector)}).get(service);
      expect(await runsOfEffect(() => call(own), app.change)).toBe(1);
    }
  });

  const control = (playback) => {
    playback.fade(0.5, 0.01);
    playback.pause();
    playback.resume();
    playback.fadeOut(1);
    playback.stop();
  };
  const adjust = (voice) => {
    for (const name of ['volume', 'rate', 'pan']) voice[name] /= 2;
    for (const name of ['muted', 'loop']) voice[name] = !voice[name];
    voice.seek(0.01);
    control(voice);
  };

  for (const [attributes, call] of [
    ['#it="Sound" [waSound]="buffer" [rate]="level()"', (sound) => adjust(sound.play())],
    ['#it="Sequence" [waSequence]="[buffer]" [rate]="level()"', (song) => [song.play(), song.seek(0.01), song.load()]],
    ['#it="Instrument" [waInstrument]="{C4: buffer}" [attack]="level()"', (piano) => adjust(piano.play('C4'))],
    ['#it="Instrument" [waInstrument]="{C4: buffer}"', (piano) => control(piano.schedule(0, [{time: 0, note: 60}]))],
    ['#it="SoundEffect" waSoundEffect [decay]="level()"', (effect) => [effect.render(), adjust(effect.play())]],
    ['#it="Bus" waBus', () => undefined],
  ]) {
    it(`does not track inputs or state, nor what listeners read: <i ${attributes}>`, async () => {
      const level = signal(0.5);
      const {app, it} = setUp(`<i ${attributes} [volume]="level()"></i>`, {level});
      for (const name of ['started', 'paused', 'stopped', 'ended', 'error']) it[name]?.subscribe(app.read);
      const work = () => [call(it), control(it)];
      expect(await runsOfEffect(work, () => [app.change(), level.set(0.25), work()])).toBe(1);
    });
  }

  it('tracks the volume of SoundService only where that is read', async () => {
    setUp();
    const change = () => Object.assign(sounds(), {volume: sounds().volume / 2, muted: !sounds().muted});
    const work = () => [
      Object.assign(sounds(), {volume: 0.8, muted: false}),
      sounds().play(buffer),
      sounds().stopAll(),
    ];
    expect(await runsOfEffect(work, change)).toBe(1);
    expect(await runsOfEffect(() => sounds().volume, change)).toBe(2);
    expect(await runsOfEffect(() => sounds().muted, change)).toBe(2);
  });
});
