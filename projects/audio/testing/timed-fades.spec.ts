// `fade(to, seconds, mode, when)`, for all that can fade.
import {TestBed} from '@angular/core/testing';
import {SoundService} from 'ngx-audio-graph/player';
import {rise, steady} from '../player/player.fixture';
import {imports} from '../transport/transport.fixture';
import {block, expectSamples, RATE, render} from './template.fixture';

const SOUND = '<i #it="Sound" [waSound]="file"></i>';
const INSTRUMENT = '<i #it="Instrument" [waInstrument]="{C4: file}"></i>';
const start = (act) => (host) => (act(host.ref('it')), host.ref('it'));
/** Each starts a steady sound, and gives what is to be faded. */
const CASES = {
  'a voice': [SOUND, (host) => host.ref('it').play()],
  'a sound': [SOUND, start((sound) => sound.play())],
  'a sequence': ['<i #it="Sequence" [waSequence]="[file]"></i>', start((sequence) => sequence.play())],
  'an instrument': [INSTRUMENT, start((instrument) => instrument.play('C4'))],
  'a score': [INSTRUMENT, (host) => host.ref('it').schedule(0, [{time: 0, note: 'C4'}])],
  'a bus': [`<div #bus="Bus" waBus>${SOUND}</div>`, (host) => (host.ref('it').play(), host.ref('bus'))],
  'a bus with a transport': [
    '<div #bus="Bus" waBus><div waTransport autoplay bpm="750"><i [waSound]="step" waPattern="x"></i></div></div>',
    (host) => host.ref('bus'),
  ],
  SoundService: ['', (host) => (TestBed.inject(SoundService).play(host.file), TestBed.inject(SoundService))],
};

describe('a fade with a time', () => {
  for (const [name, [template, play]] of Object.entries(CASES)) {
    it(`of ${name} starts on that sample, and a later one takes over from it`, async () => {
      let target;
      const fade = () => {
        target.fade(0, 2000 / RATE, 'linear', 1500 / RATE);
        target.fade(1, 1000 / RATE, undefined, 2500 / RATE);
      };
      const audio = await render(template, {
        imports,
        state: {file: steady(), step: steady(960)},
        at: [
          {time: 0, run: (host) => void (target = play(host))},
          {time: block(2), run: fade},
        ],
      });
      const level = (_, frame) => (frame < 2500 ? 1 - rise(frame, 1500, 2000) : 0.5 + rise(frame, 2500, 1000) / 2);
      expectSamples(audio, level, 1e-4);
    });
  }

  it('is kept by a voice that has yet to start, and refused for a wrong time', async () => {
    const errors = [];
    const run = (host) => {
      const voice = host.ref('it').play({when: 1000 / RATE});
      voice.fade(0, 1000 / RATE, 'linear', 2000 / RATE);
      voice.fade(1, 1, 'linear', NaN);
    };
    const audio = await render(SOUND, {imports, errors, state: {file: steady()}, at: [{time: 0, run}]});
    expectSamples(audio, (_, frame) => (frame < 1000 ? 0 : 1 - rise(frame, 2000, 1000)));
    expect(errors).toEqual(['waSound: [fade] cannot be [1,1,"linear","NaN"]. Use a finite number.']);
  });
});
