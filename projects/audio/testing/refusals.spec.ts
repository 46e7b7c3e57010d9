// What is refused is reported, and changes nothing: each render goes on as if it had not been asked.
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {renderPlayer, ruler} from '../player/player.fixture';
import {itUnless} from './engine.fixture';
import {block, expectSamples, mount, offline, one, OUT} from './template.fixture';

const imports = [WebAudioEffectsModule, WebAudioInstrumentModule];
const SPRITE = {a: {start: 0.01, end: 0.2}};

/** Renders a template twice. Only in one render is `wrong` done, between `start` and `afterwards`. */
async function expectNoChange(template, {state, wrong, start, afterwards}) {
  const renderWith = (act, errors) =>
    renderPlayer(template, {
      imports,
      errors,
      state: {file: ruler(), ...state},
      at: [
        {time: 0, run: (host) => void start?.(host.ref('it'), host)},
        {time: block(10), run: (host) => void act?.(host.ref('it'), host)},
        {time: block(20), run: (host) => void afterwards?.(host.ref('it'), host)},
      ],
    });
  const errors = [];
  const expected = await renderWith();
  expect(expected.peak()).toBeGreaterThan(0);
  expectSamples(await renderWith(wrong, errors), expected);
  expect(errors.length).toBeGreaterThan(0);
}

describe('a refused connection', () => {
  const TARGETS = {
    'a node with no input': (host) => host.ref('source'),
    'a param of another context': () => new GainNode(offline().context).gain,
    'a node of another context': () => new GainNode(offline().context),
    'a word': () => 'out',
  };
  const ENDS = '<i #out="AudioNode" waAudioDestinationNode></i><i #source="AudioNode" waOscillatorNode></i>';
  for (const [name, target] of Object.entries(TARGETS)) {
    const wrong = (_, host) => (host.to = target(host));
    const exception = name.includes('param') && /jsdom/.test(navigator.userAgent) && 'only browsers refuse it';
    itUnless(exception, `of waOutput to ${name} keeps the old one`, () =>
      expectNoChange(one('<i [waOutput]="to ?? out"></i>') + ENDS, {wrong}),
    );
    itUnless(exception, `of a bus to ${name} keeps the old one`, () =>
      expectNoChange(`<i waBus [output]="to">${one(OUT)}</i>${ENDS}`, {wrong}),
    );
  }
});

describe('a refused input', () => {
  const SOUND = '<i #it="Sound" [waSound]="file" autoplay loop INPUT></i>';
  const INPUTS = [
    [one(`<i waGainNode INPUT>${OUT}</i>`), {gain: [0.5, NaN], channelCount: [1, 0]}],
    [one(`<i waBiquadFilterNode INPUT>${OUT}</i>`), {type: ['highpass', 'high'], frequency: [90, 'low']}],
    [one(`<i waWaveShaperNode INPUT>${OUT}</i>`), {curve: [[0, 0.5], [1]]}],
    [
      one(`<i waWaveShaperNode INPUT>${OUT}</i>`),
      {
        curve: [
          [0, 0.5],
          [0, NaN],
        ],
      },
    ],
    [one(`<i waEcho INPUT>${OUT}</i>`), {mix: [0.25, 2], feedback: [0.5, 7]}],
    [one(`<i waReverb INPUT>${OUT}</i>`), {duration: [0.05, 99], decay: [1, -1]}],
    [`<i waOscillatorNode autoplay INPUT>${OUT}</i>`, {type: ['square', 'round'], periodicWave: [null, 'saw']}],
    [SOUND, {volume: [0.5, -1], rate: [2, 0], pan: [1, 'left'], loopStart: [0.01, -1], loopEnd: [0.04, 'x']}],
    [SOUND, {stream: [false, 'radio'], maxVoices: [1, 0], retrigger: ['stop', 'again']}],
    ['<i [waSequence]="[file]" autoplay INPUT></i>', {rate: [2, -1], crossfade: [0, -1]}],
    [`<i waBus INPUT>${one(OUT)}</i>`, {volume: [0.5, [{value: NaN}]]}],
  ];
  for (const [template, inputs] of INPUTS) {
    for (const [name, [value, refused]] of Object.entries(inputs)) {
      it(`[${name}] of ${template.match(/wa(?!Const|AudioD)\w+/)} keeps the last`, () =>
        expectNoChange(template.replace('INPUT', `[${name}]="value"`), {
          state: {value},
          wrong: (_, host) => (host.value = refused),
        }));
    }
  }

  it('[bitDepth] of waRecorder keeps the format', async () => {
    const template = '<i #tape="Recorder" waRecorder [bitDepth]="depth"></i>';
    const {host, set, errors} = mount(template, {imports, state: {depth: 32}, providers: [offline().provider]});
    const emptyFile = async () => [...new Uint8Array(await (await host.ref('tape').stop()).arrayBuffer())];
    const before = await emptyFile();
    set({depth: 24});
    expect([await emptyFile(), errors.length]).toEqual([before, 1]);
  });

  const wrongSprite = {state: {sprite: SPRITE}, wrong: (_, host) => (host.sprite = {a: 'first'})};
  it('[sprite] of waSound keeps the clips', () =>
    expectNoChange('<i #it="Sound" [waSound]="file" [sprite]="sprite"></i>', {
      ...wrongSprite,
      afterwards: (sound) => sound.play('a'),
    }));

  it('[sprite] of waSequence keeps the clips', () =>
    expectNoChange(`<i #it="Sequence" [waSequence]="[{source: file, clip: 'a'}]" [sprite]="sprite"></i>`, {
      ...wrongSprite,
      afterwards: (sequence) => sequence.play(),
    }));
});

describe('a refused call', () => {
  const PLAYS = {
    'a wrong option': (sound) => sound.play({volume: -1}),
    'a wrong time': (sound) => sound.play({when: NaN}),
    'an unknown clip': (sound) => sound.play('b'),
    'a clip past the end': (sound) => sound.play({start: 9}),
  };
  for (const limit of ['retrigger="restart"', 'retrigger="stop"', 'maxVoices="1"']) {
    for (const [name, wrong] of Object.entries(PLAYS)) {
      it(`of play() with ${name} cuts nothing under ${limit}`, () =>
        expectNoChange(`<i #it="Sound" [waSound]="file" autoplay ${limit}></i>`, {wrong}));
    }
  }

  const CALLS = [
    ['stop', -1],
    ['fadeOut', NaN],
    ['fade', 0, -1],
    ['fade', -1, 0.01],
    ['fade', 0, 0.01, 'gently'],
  ];
  for (const [method, ...args] of CALLS) {
    it(`of ${method}(${args}) lets a sound play on`, () =>
      expectNoChange('<i #it="Sound" [waSound]="file" autoplay></i>', {wrong: (sound) => sound[method](...args)}));
  }

  it('of a note cuts no other', () =>
    expectNoChange('<i #it="Instrument" [waInstrument]="{C4: file}" maxVoices="1"></i>', {
      start: (instrument) => instrument.play('C4'),
      wrong: (instrument) => [instrument.play('H4'), instrument.play('C4', {duration: -1})],
    }));

  it('of stop() or seek() keeps the place of a sequence', () =>
    expectNoChange('<i #it="Sequence" [waSequence]="[file]"></i>', {
      start: (sequence) => sequence.seek(0.05),
      wrong: (sequence) => [sequence.stop(-1), sequence.seek(NaN)],
      afterwards: (sequence) => sequence.play(),
    }));
});
