import fc from 'fast-check';
import {FIREFOX, itUnless} from '../../testing/engine.fixture';
import {expectSamples, mount, offline, OUT, serving, sleep, wavOf} from '../../testing/template.fixture';
import {toMeter, toStepLength} from '../time/notation';
import {clicks, clicksIn, flat, imports, LOW_RATE, once, onsetsIn, renderSong} from '../transport.fixture';
import {toSteps} from './steps';

const BOUND = '<i #sound="Sound" [waSound]="click" [waPattern]="steps"></i>';
/** A synth whose level is a hundredth of the MIDI number. In node-web-audio-api its source may start a sample late. */
const synth = (inputs) => `<i waSynth release="0" ${inputs}><ng-template let-note>
  <i waConstantSourceNode [offset]="note.midi / 100" autoplay>${OUT}</i></ng-template></i>`;
const levelsAt = ({samples}, frames) => frames.map((frame) => +samples[frame].toFixed(3) || 0);

describe('waPattern', () => {
  it('reads any text of hits and rests, whatever is between them for the eye', () => {
    const marks = fc.array(fc.tuple(fc.boolean(), fc.constantFrom('', ' ', '|', ' | ', '\n')));
    const property = fc.property(marks, (steps) => {
      const text = steps.map(([isHit, gap]) => (isHit ? 'x' : '.') + gap).join('');
      expect(toSteps(text)).toEqual(steps.map(([isHit]) => isHit));
    });
    fc.assert(property, {seed: 15});
  });

  it('reads a fraction or a meter as a usable length, or says what to use', () => {
    const text = fc.string({unit: fc.constantFrom(...'01248/ .-e'), maxLength: 5});
    const property = fc.property(
      text,
      fc.constantFrom(toStepLength, (it) => toMeter(it).bar),
      (value, read) => {
        let length;
        try {
          length = read(value);
        } catch (error) {
          return /^Use /.test(error.message);
        }
        const [above, below = 1] = value.split('/');
        return length === (4 * above) / below && length >= 1 / 64 && length < Infinity;
      },
    );
    fc.assert(property, {seed: 15, numRuns: 2000});
  });

  it('takes rests, hits, levels, clips and options for a sound', async () => {
    const click = flat(16);
    click.copyToChannel(
      Float32Array.from({length: 16}, (_, frame) => ({0: 1, 8: 0.1})[frame] ?? 0),
      0,
    );
    const state = {
      click,
      sprite: {loud: [0, 1], soft: [1, 1]},
      steps: ['loud', null, 'soft', false, {clip: 'loud', volume: 0.5}, 0, ['loud', 'soft'], 0.5, true],
    };
    const audio = await renderSong('autoplay', BOUND.replace('<i', '<i [sprite]="sprite"'), 8004, {}, {state});
    expect(clicksIn(audio).join(' ')).toBe('0,1 2000,0.1 4000,0.5 6000,1.1 7000,0.5 7008,0.05 8000,1');
  });

  it('holds a note for its step or its length, and plays chords, numbers and hits', async () => {
    const steps = ['C3', null, ['E3', 'G3'], {note: 70, length: 1.5}, null, true, 0.5];
    const audio = await renderSong('autoplay', synth('[waPattern]="steps" every="1/8"'), 14_000, {}, {state: {steps}});
    const frames = [0, 1999, 2050, 3999, 4001, 6050, 8999, 9050, 10_001, 12_050];
    expect(levelsAt(audio, frames)).toEqual([0.48, 0.48, 0, 0, 1.07, 0.7, 0.7, 0, 0.6, 0.3]);
  });

  it('takes a length as text, and a note that is null as a rest', async () => {
    const steps = [{note: null}, {note: [50, null], length: '2'}, null, null];
    const audio = await renderSong('autoplay', synth('[waPattern]="steps"'), 4000, {}, {state: {steps}});
    expect(levelsAt(audio, [500, 1000, 2999, 3050])).toEqual([0, 0.5, 0.5, 0]);
  });

  it('has the same level each round with a note that outlasts the loop', async () => {
    const inside = synth('[waPattern]="[{note: 10, length: 5}, null]"');
    const audio = await renderSong('autoplay loop loopEnd="0.5"', inside, 6000);
    expect(levelsAt(audio, [500, 2500, 4500])).toEqual([0.1, 0.1, 0.1]);
  });

  it('leaves out the steps that retrigger ignores, in every render', async () => {
    const inside = clicks('x', 'retrigger="ignore"');
    const audio = await renderSong('autoplay', inside, 80_000, {}, {state: {click: flat(1500)}});
    expectSamples(audio, (_, frame) => +(frame % 2000 < 1500));
  });

  it('starts in the voice of a synth at the time of its note', async () => {
    const inside = `<i waSynth release="0" waPattern=".x.." every="1/4">
      <ng-template><p waTransport autoplay>${clicks('x.')}</p></ng-template></i>`;
    expect(clicksIn(await renderSong('autoplay bpm="100"', inside, 14_000))).toEqual(once([4800, 6800, 8800]));
  });

  it('makes the notes of a synth again for a new tempo, while its view is checked', async () => {
    const audio = await renderSong(
      'autoplay [bpm]="bpm"',
      synth('waPattern="x..."'),
      9000,
      {1280: {bpm: 60}},
      {state: {bpm: 120}},
    );
    expect(levelsAt(audio, [500, 4500, 6719, 6720, 8719, 8800])).toEqual([0.6, 0, 0, 0.6, 0.6, 0]);
  });

  it('gives a swung note its own step', async () => {
    const audio = await renderSong('autoplay swing="1"', synth('waPattern="x..x"'), 3900);
    expect(levelsAt(audio, [1499, 1550, 3499, 3501])).toEqual([0.6, 0, 0, 0.6]);
  });

  it('plays an instrument and a generated effect', async () => {
    const piano = `<i [waInstrument]="{C4: click}" [waPattern]="[null, 'C4']"></i>`;
    const {samples} = await renderSong('autoplay', piano, 2000, {}, {state: {click: flat(400)}});
    expect(samples.findIndex(Boolean)).toBe(1000);
    const audio = await renderSong('autoplay', '<i waSoundEffect="blip" waPattern="..x....."></i>', 8000);
    expect([audio.slice(0, 0.25).peak(), audio.slice(0.25, 0.3).peak() > 0.05]).toEqual([0, true]);
  });

  it('starts a source for its step, and lets a buffer play out', async () => {
    const gate = await renderSong('autoplay', `<i waConstantSourceNode waPattern="x.xx.">${OUT}</i>`, 5000);
    expect(levelsAt(gate, [0, 998, 1002, 1998, 2001, 3998, 4002])).toEqual([1, 1, 0, 0, 1, 1, 0]);
    const inside = `<i waAudioBufferSourceNode [buffer]="click" [waPattern]="steps">${OUT}</i>`;
    const state = {click: flat(1500), steps: 'x...'};
    const audio = await renderSong('autoplay', inside, 9000, {2560: {steps: '.x..'}}, {state});
    expect(levelsAt(audio, [1490, 1510, 4010, 5010, 6490, 8010])).toEqual([1, 0, 0, 1, 1, 0]);
  });

  it('arranges a song with from and until, counting from position 0', async () => {
    const audio = await renderSong('autoplay', clicks('x..', 'from="1" until="3"'), 16_000);
    expect(onsetsIn(audio)).toEqual([6000, 9000]);
  });

  it('plays its very first step when it is added to a running transport', async () => {
    const audio = await renderSong('autoplay', `@if (isOn) { ${clicks('x.')} }`, 9000, {3968: {isOn: true}});
    expect(clicksIn(audio)).toEqual(once([4000, 6000, 8000]));
  });

  itUnless(FIREFOX.cannotPause, 'plays no step after it has gone', async () => {
    const steps = {3968: {isOn: true}, 8960: {isOn: false}};
    const audio = await renderSong('autoplay', `@if (isOn) { ${clicks('x.')} }`, 14_000, steps);
    expect(clicksIn(audio)).toEqual(once([4000, 6000, 8000]));
  });

  it('follows a new file, and goes on after a stop of its sound', async () => {
    const steps = {2560: {click: flat(1, 0.5)}, 6400: (_, host) => host.ref('sound').stop()};
    const audio = await renderSong('autoplay', BOUND, 11_000, steps, {state: {steps: 'x.'}});
    expect(clicksIn(audio).join(' ')).toBe('0,1 2000,1 4000,0.5 6000,0.5 8000,0.5 10000,0.5');
  });

  it('has a render wait for its file, and reports one that fails once', async () => {
    const errors = [];
    const providers = [serving({'a.wav': () => sleep(20).then(() => new Response(wavOf(1, () => 1)))})];
    const inside = '<i waSound="a.wav" preload="false" waPattern="x."></i><i waSound="gone.wav" waPattern="x"></i>';
    const audio = await renderSong('autoplay', inside, 4000, {}, {providers, errors, sampleRate: 48_000});
    expect(onsetsIn(audio)).toEqual([0, 12_000]);
    expect(errors).toEqual(['waSound: Cannot load gone.wav: the server answered 404.']);
  });

  it('has the same level each round with a clip that outlasts the loop, or loops itself', async () => {
    const state = {click: flat(10_000)};
    const long = await renderSong('autoplay loop loopEnd="1"', clicks('x...'), 13_000, {}, {state});
    const looped = await renderSong('autoplay', clicks('x', 'loop every="1/4"'), 13_000, {}, {state});
    for (const audio of [long, looped])
      expectSamples(audio, (_, frame) => Math.min(1, (4000 - (frame % 4000)) / 40), 0.03);
  });

  it('lets a long clip play on when the loop is switched off, and a tail ring into the next round', async () => {
    const state = {click: flat(6000), loop: true};
    const inputs = 'autoplay [loop]="loop" loopEnd="1"';
    const audio = await renderSong(inputs, clicks('x', 'every="4/1"'), 7000, {2560: {loop: false}}, {state});
    expect(levelsAt(audio, [3990, 5990, 6010])).toEqual([1, 1, 0]);
    const tail = await renderSong(inputs, clicks('...x'), 5000, {}, {state: {...state, click: flat(1500)}});
    expect(levelsAt(tail, [3990, 4490, 4510])).toEqual([1, 1, 0]);
  });

  it('tells of each hit in time for code to play it, with values of any kind', async () => {
    const told = [];
    const inside = `<i #sound="Sound" [waSound]="click"></i>
      <i [waPattern]="['a', null, {mine: 1}]" every="1/2" (due)="told.push($event); sound.play({when: $event.when})"></i>`;
    const audio = await renderSong('autoplay', inside, 5.5 * LOW_RATE, {}, {state: {told}});
    expect(clicksIn(audio)).toEqual(once([0, 16_000, 24_000, 40_000]));
    expect(told.slice(0, 3)).toEqual([
      {index: 0, value: 'a', when: 0},
      {index: 2, value: {mine: 1}, when: 2},
      {index: 0, value: 'a', when: 3},
    ]);
  });

  it('reports wrong steps, and keeps those that it had', async () => {
    const errors = [];
    const steps = {
      128: {steps: 'x-x-'},
      256: {steps: [{note: 'C4'}]},
      384: {steps: [-1]},
      512: {steps: 5},
      640: {steps: [NaN]},
    };
    const audio = await renderSong('autoplay', BOUND, 5000, steps, {state: {steps: 'x.'}, errors});
    expect(onsetsIn(audio)).toEqual([0, 2000, 4000]);
    expect(errors).toEqual([
      'waPattern: [waPattern] cannot be "x-x-". "-" is no step. Use x for a hit and . for a rest, or a list.',
      'waPattern: [waPattern] cannot be [{"note":"C4"}]. It cannot play "C4". Notes need an instrument, and clips a sound.',
      'waPattern: [waPattern] cannot be [-1]. Use a level of 0 or more.',
      'waPattern: [waPattern] cannot be 5. Use a text such as "x.x.", or a list.',
      'waPattern: [waPattern] cannot be ["NaN"]. Use a finite number.',
    ]);
  });

  it('reports a step that a source would throw at, and keeps those that it had', async () => {
    const errors = [];
    const inside = `<i waAudioBufferSourceNode [buffer]="click" [waPattern]="steps">${OUT}</i>`;
    const audio = await renderSong(
      'autoplay',
      inside,
      3000,
      {128: {steps: [{offset: -1}]}},
      {state: {steps: 'x.'}, errors},
    );
    expect(onsetsIn(audio)).toEqual([0, 2000]);
    expect(errors).toEqual(['waPattern: [waPattern] cannot be [{"offset":-1}]. Use 0 or more.']);
  });

  it('reports a wrong note once, and plays the others', async () => {
    const errors = [];
    const audio = await renderSong('autoplay', synth(`[waPattern]="['H3', 'C4']"`), 6000, {}, {errors});
    expect(levelsAt(audio, [500, 1500, 4500, 5500])).toEqual([0, 0.6, 0, 0.6]);
    expect(errors).toEqual([expect.stringMatching(/^waSynth: \[note\] cannot be "H3"/)]);
  });

  it('says so where it has no transport, or nothing that it can play', async () => {
    const {errors} = mount('<i waPattern="x"></i><p waTransport><i waSequence waPattern="x"></i></p>', {
      imports,
      providers: [offline().provider],
    });
    await sleep();
    expect(errors).toEqual([
      'waPattern: has no transport. Put it inside a waTransport of its context.',
      'waPattern: cannot play waSequence. Start that from (due).',
    ]);
  });
});
