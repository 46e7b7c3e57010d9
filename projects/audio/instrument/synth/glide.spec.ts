import {WebAudioTransportModule} from 'ngx-audio-graph/transport';
import {expectSamples, largestStep, OUT, plain, render} from '../../testing/template.fixture';
import {expectNote, levels} from '../instrument.fixture';
import {WebAudioInstrumentModule} from '../instrument-module';

const voice = (source) => `<ng-template let-note><i ${source} autoplay>${OUT}</i></ng-template>`;
const OSCILLATOR = voice('waOscillatorNode [frequency]="note.frequency"');
/** Shows the envelope. */
const CONSTANT = voice('waConstantSourceNode');

/** @param steps Maps a time to what is done to the synth then. */
function renderSynth(inputs, inside, steps, options = {}) {
  const at = Object.entries(steps).map(([time, step]) => ({
    time: Number(time),
    run: (host) => void step(host.ref('synth'), host),
  }));
  const template = `<i #transport="Transport" waTransport bpm="150">
    <i #synth="Instrument" waSynth ${inputs}>${inside}</i></i>`;
  return render(template, {imports: [WebAudioInstrumentModule, WebAudioTransportModule], at, seconds: 0.5, ...options});
}

/** @param notes Maps a time to the note that is heard around it. A slide moves 30 cents in 2 ms. */
function expectNotes(audio, notes) {
  for (const [time, note] of Object.entries(notes)) expectNote(audio.slice(time - 0.008, +time + 0.008), note, 35);
}

const send =
  (...bytes) =>
  (synth) =>
    synth.handleMidi(bytes);

describe('waSynth with glide', () => {
  it('is one oscillator that slides, with or without a template, in whatever order its notes are asked for', async () => {
    const notes = [
      ['A4', {when: 0.02, duration: 0.12}],
      ['A5', {when: 0.1, duration: 0.2}],
      ['E5', {when: 0.15}],
    ];
    const expected = await plain(
      (context, out) => {
        const oscillator = new OscillatorNode(context);
        const cents = new ConstantSourceNode(context, {offset: 0});
        cents.offset.setValueAtTime(0, 0.1).linearRampToValueAtTime(600, 0.15).linearRampToValueAtTime(700, 0.25);
        cents.connect(oscillator.detune);
        oscillator.connect(out);
        for (const source of [oscillator, cents]) source.start(0.02);
      },
      {seconds: 0.5},
    );
    for (const [inside, order] of [
      ['', notes],
      [OSCILLATOR, notes.toReversed()],
    ]) {
      const play = (synth) => order.forEach((note) => synth.play(...note));
      // In Firefox it is a tenth of a cent sharp.
      expectSamples(await renderSynth('glide="0.1" maxVoices="1"', inside, {0: play}), expected, 0.12);
    }
  });

  it('has no new attack where notes overlap, and starts afresh after a gap, cutting the release', async () => {
    const score = [
      {time: 0, note: 69, duration: 0.1},
      {time: 0.05, note: 72, duration: 0.15},
      {time: 0.3, note: 81, duration: 0.2},
    ];
    const heard = (inside) =>
      renderSynth('glide="0.1" attack="0.1" release="0.2"', inside, {0: (it) => it.schedule(0, score)});
    expect(levels(await heard(CONSTANT), 0.04, 0.06, 0.15, 0.25, 0.31, 0.45)).toEqual([0.4, 0.6, 1, 0.75, 0.1, 1]);
    expectNotes(await heard(''), {0.1: 70.5, 0.25: 72, 0.33: 81});
  });

  it('slides back to a key that is still down, and follows the wheel', async () => {
    const steps = {
      0: send(0x90, 69, 127),
      0.08: send(0x90, 81, 127),
      0.2: send(0x80, 81, 0),
      0.32: send(0xe0, 127, 127),
      0.4: send(0x80, 69, 0),
    };
    for (const inside of ['', OSCILLATOR]) {
      const audio = await renderSynth('glide="0.08" release="0.05"', inside, steps);
      expectNotes(audio, {0.04: 69, 0.12: 75, 0.18: 81, 0.24: 75, 0.3: 69, 0.36: 71});
      // The steepest that this sine gets by itself is 0.115.
      expect(largestStep(audio)).toBeLessThan(0.12);
      expect(audio.slice(0.46).peak()).toBe(0);
    }
  });

  it('plays as if a note that was taken back had never been asked for', async () => {
    const notes = [
      [69, 0, 0.15],
      [57, 0.12, 0.15],
      [81, 0.24, 0.1],
    ];
    const play = (synth, [note, when, duration]) => synth.play(note, {when, duration});
    const inputs = 'glide="0.05" attack="0.05" release="0.05"';
    for (const index of [1, 2]) {
      let voices;
      const steps = {0: (synth) => (voices = notes.map((note) => play(synth, note))), 0.08: () => voices[index].stop()};
      const without = {0: (synth) => notes.toSpliced(index, 1).forEach((note) => play(synth, note))};
      expectSamples(await renderSynth(inputs, OSCILLATOR, steps), await renderSynth(inputs, OSCILLATOR, without), 0.01);
    }
  });

  it('slides between the steps of a pattern, with a new attack unless they overlap, and after a change of steps', async () => {
    const first = [69, {note: 81, length: 1.5}, 57, 57, null];
    const steps = {0: (_, host) => host.ref('transport').play(), 0.04: (_, host) => (host.steps = first.with(2, 75))};
    const heard = (inside) =>
      renderSynth('glide="0.04" attack="0.04" release="0" [waPattern]="steps"', inside, steps, {state: {steps: first}});
    expectNotes(await heard(OSCILLATOR), {0.07: 69, 0.17: 81, 0.22: 78, 0.27: 75, 0.37: 57});
    expect(levels(await heard(CONSTANT), 0.09, 0.12, 0.19, 0.21, 0.26, 0.32, 0.42)).toEqual([1, 0.5, 1, 1, 1, 0.5, 0]);
  });

  it('plays the last note of a chord, at the level of its velocity, through a pause and a new pan', async () => {
    let top;
    const steps = {
      0: (synth) => (synth.play(69), (top = synth.play(81, {velocity: 64}))),
      0.08: (synth) => synth.pause(),
      0.16: (synth) => synth.resume(),
      0.24: () => top.stop(),
      0.32: (synth) => (synth.play(72).pan = 1e-4),
    };
    expectNotes(await renderSynth('glide="0.02"', '', steps), {0.01: 81, 0.2: 81, 0.3: 69, 0.4: 72});
    expect(levels(await renderSynth('glide="0"', CONSTANT, steps), 0.04, 0.12, 0.2, 0.3, 0.4)).toEqual([
      0.25, 0, 0.25, 1, 1,
    ]);
  });

  it('plays chords again, up to `maxVoices`, once it is null, and refuses a wrong value', async () => {
    const errors = [];
    const chord = (synth) => [60, 64, 67].forEach((note) => synth.play(note, {duration: 0.05}));
    const steps = {
      0: chord,
      0.08: (_, host) => (host.glide = null),
      0.12: chord,
      0.2: (_, host) => (host.glide = -1),
      0.24: chord,
    };
    const audio = await renderSynth('[glide]="glide" maxVoices="2" release="0"', CONSTANT, steps, {
      state: {glide: 1},
      errors,
    });
    expect(levels(audio, 0.03, 0.15, 0.27)).toEqual([1, 2, 2]);
    expect(errors).toEqual(['waSynth: [glide] cannot be -1. Use 0 or more.']);
  });
});
