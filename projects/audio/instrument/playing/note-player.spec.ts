import {WebAudioBus} from 'ngx-audio-graph/player';
import {bufferOf, expectSamples, largestStep, OUT, RATE, until} from '../../testing/template.fixture';
import {expectNote, flat, imports, levels, perform, sineOf} from '../instrument.fixture';

const playing = (note, options) => (instrument) => void instrument.play(note, options);

describe('a note', () => {
  it('is its sample, untouched, at its time', async () => {
    const sample = sineOf('A4', 0.05);
    const audio = await perform({A4: sample}, playing('a4', {when: 0.02}));
    expectSamples(audio, (_, frame) => sample.getChannelData(0)[frame - 960] ?? 0);
  });

  it('is in tune: by name, by number, between notes, and far from any sample', async () => {
    const map = {C4: sineOf('C4'), 69.3: sineOf(69.3)};
    for (const note of ['C4', 'f#3', 'Bb2', 60.5, 69, 'C7']) {
      expectNote(await perform(map, playing(note), {seconds: 0.12}), note);
    }
  });

  it('comes from the nearest sample', async () => {
    const map = {C4: bufferOf(RATE, () => 0.25), C5: bufferOf(RATE, () => 0.5)};
    for (const [note, level] of [
      [40, 0.25],
      [65, 0.25],
      [67, 0.5],
      [90, 0.5],
    ]) {
      expect(levels(await perform(map, playing(note)), 0.05)).toEqual([level]);
    }
  });

  it('has the square of its velocity as its level, under both volumes', async () => {
    const level = async (options) =>
      (await perform(flat(), playing(60, options), {attributes: 'volume="0.5"'})).at(0.05);
    expect(await level({velocity: 64})).toBeCloseTo(0.5 * (64 / 127) ** 2, 5);
    expect(await level({volume: 0.4})).toBeCloseTo(0.2, 5);
    expect(await level({velocity: 0})).toBe(0);
  });

  const envelope = (time) => {
    const held = time < 0.02 ? time / 0.02 : Math.max(0.5, 1 - (0.5 * (time - 0.02)) / 0.04);
    return held * Math.max(0, Math.min(1, 1 - (time - 0.1) / 0.05));
  };

  it('follows an envelope, from inputs, from adsr or from its own options', async () => {
    const adsr = [0.02, 0.04, 0.5, 0.05];
    const ways = [
      ['attack="0.02" decay="0.04" sustain="0.5" release="0.05"', {}],
      [`attack="1" [adsr]="[${adsr}]"`, {}],
      ['[adsr]="[1, 0.04, 0.5, 1]"', {attack: 0.02, release: 0.05}],
      ['', {adsr, attack: 1}],
    ];
    for (const [attributes, options] of ways) {
      expectSamples(
        await perform(flat(), playing(60, {duration: 0.1, ...options}), {attributes, seconds: 0.2}),
        envelope,
        2e-3,
      );
    }
  });

  it('keeps its envelope under a fade, and through a pause', async () => {
    const faded = {0: playing(60, {decay: 0.01, sustain: 0.4}), 0.04: (it) => it.fade(0.5, 0.01)};
    expect(levels(await perform(flat(), faded), 0.03, 0.06)).toEqual([0.4, 0.2]);
    const paused = {0: playing(60, {attack: 0.1}), 0.04: (it) => it.pause(), 0.08: (it) => it.resume()};
    expect(levels(await perform(flat(), paused, {seconds: 0.15}), 0.03, 0.1, 0.145)).toEqual([0.3, 0.6, 1]);
  });

  it('is held for its duration at any pitch', async () => {
    for (const note of [48, 79]) {
      const audio = await perform(flat(), playing(note, {duration: 0.04, release: 0.02}));
      expect(levels(audio, 0.039, 0.05, 0.061)).toEqual([1, 0.5, 0]);
    }
  });

  it('is released by stop, now or later, and in the middle of its attack', async () => {
    const options = {attributes: '[adsr]="[0.02, 0.04, 0.5, 0.05]"', seconds: 0.2};
    expectSamples(await perform(flat(), (it) => it.play(60).stop(0.1), options), envelope, 2e-3);
    const audio = await perform(
      flat(),
      {0: playing(60), 0.04: (it) => it.stop()},
      {attributes: 'attack="0.1" release="0.02"'},
    );
    expect([audio.peak() < 0.45, audio.slice(0.061).peak(), largestStep(audio) < 0.001]).toEqual([true, 0, true]);
  });

  it('does not click at a release of 0', async () => {
    const audio = await perform(flat(), playing(60, {duration: 0.05, release: 0}));
    expect(largestStep(audio.slice(0.01))).toBeLessThan(0.005);
  });

  it('gives way, the oldest first, beyond maxVoices', async () => {
    const chord = (it) => [0.1, 0.2, 0.4].forEach((volume, index) => it.play(60, {volume, when: index * 0.02}));
    expect(levels(await perform(flat(), chord, {attributes: 'maxVoices="2"'}), 0.03, 0.06)).toEqual([0.3, 0.6]);
  });

  it('goes through the nodes nested in the instrument, and obeys the bus around it', async () => {
    const steps = {
      0: playing(60, {duration: 0.06, release: 0}),
      0.04: (_, host) => host.ref('bus').pause(),
      0.08: (_, host) => host.ref('bus').resume(),
    };
    const audio = await perform(flat(), steps, {
      around: (it) => `<i #bus="Bus" waBus volume="0.5">${it}</i>`,
      inside: `<i waGainNode gain="0.4">${OUT}</i>`,
      imports: [...imports, WebAudioBus],
      seconds: 0.15,
    });
    expect(levels(audio, 0.02, 0.06, 0.095, 0.11)).toEqual([0.2, 0, 0.2, 0]);
  });

  it('falls silent with its instrument', async () => {
    const steps = {0: playing(60), 0.04: (_, host) => void (host.shown = false)};
    const audio = await perform(flat(), steps, {around: (it) => `@if (shown) {${it}}`, state: {shown: true}});
    expect(audio.slice(0.05).peak()).toBe(0);
  });

  it('tells when it starts and ends, unless it never sounds', async () => {
    const log = [];
    const attributes = `(started)="log.push('+' + $event.note + ' ' + $event.velocity)" (ended)="log.push('-' + $event.note)"`;
    const steps = (it) => {
      it.play(62, {when: 0.05}).stop(0.02);
      it.play('C4', {when: 0.03, duration: 0.01, release: 0, velocity: 90});
    };
    await perform(flat(), steps, {attributes, state: {log}});
    await until(() => log.length >= 2);
    expect(log).toEqual(['+60 90', '-60']);
  });

  it('is refused with the fix, while the others play', async () => {
    const errors = [];
    const states = [];
    const steps = (it) => {
      for (const [note, options] of [['H4'], [60, {velocity: 200}], [60, {adsr: [1]}], [60, {duration: -1}], [60]]) {
        states.push(it.play(note, options).state());
      }
    };
    expect(levels(await perform(flat(), steps, {errors, attributes: 'attack="slow"'}), 0.05)).toEqual([1]);
    expect(states).toEqual(['stopped', 'stopped', 'stopped', 'stopped', 'playing']);
    expect(errors.map((message) => message.replace('waInstrument: ', '').slice(0, 62))).toEqual([
      '[attack] cannot be "slow". Use a finite number.',
      '[note] cannot be "H4". "H4" is not a note. Use a name such as ',
      '[velocity] cannot be 200. Use a number from 0 to 127.',
      '[adsr] cannot be [1]. Use [attack, decay, sustain, release].',
      '[duration] cannot be -1. Use 0 or more.',
    ]);
  });

  describe('with loop', () => {
    /** A struck string: an attack, two partials, and a decay. */
    const struck = bufferOf(RATE / 2, (frame) => {
      const phase = (2 * Math.PI * 261.6256 * frame) / RATE;
      return (
        Math.min(1, frame / 200) * Math.exp((-4 * frame) / RATE) * (0.6 * Math.sin(phase) + 0.2 * Math.sin(2 * phase))
      );
    });

    it('sustains past its sample, level, in tune and without a click', async () => {
      for (const note of [60, 63]) {
        const audio = (await perform({C4: struck}, playing(note), {attributes: 'loop', seconds: 1.5})).slice(0.3);
        const loudness = Array.from({length: 23}, (_, index) => audio.slice(index / 20, (index + 1) / 20).level());
        expect(Math.min(...loudness)).toBeGreaterThan(0.1);
        expect(Math.max(...loudness) / Math.min(...loudness)).toBeLessThan(1.1);
        expect(largestStep(audio) / audio.peak()).toBeLessThan(0.06 * 2 ** ((note - 60) / 12));
        expectNote(audio.slice(0.6), note);
      }
    });

    it('still ends after its duration, at any pitch', async () => {
      for (const note of [60, 48, 72]) {
        const options = {loop: true, duration: 0.8, release: 0.1};
        const audio = await perform({C4: struck}, playing(note, options), {seconds: 1});
        expect([audio.slice(0.75, 0.8).level() > 0.1, audio.slice(0.901).peak()]).toEqual([true, 0]);
      }
    });

    it('repeats a very short sample whole, and leaves silence silent', async () => {
      expectNote((await perform({A4: sineOf('A4', 0.025)}, playing(69, {loop: true}), {seconds: 0.2})).slice(0.1), 69);
      expect((await perform({C4: bufferOf(RATE / 4, () => 0)}, playing(60, {loop: true}), {seconds: 0.3})).peak()).toBe(
        0,
      );
    });
  });
});
