import {WebAudioBus} from 'ngx-audio-graph/player';
import {block, until} from '../../testing/template.fixture';
import {expectNote, flat, imports, levels, perform, sineOf} from '../instrument.fixture';

describe('a score', () => {
  const attributes = 'release="0"';
  /** Notes of 20 ms, one every 40 ms, each a little louder. */
  const steps = (count) =>
    Array.from({length: count}, (_, index) => ({
      time: index * 0.04,
      note: 60,
      duration: 0.02,
      volume: (index + 1) / 10,
    }));

  it('plays each note at its time, pitch and velocity, in whatever order they are listed', async () => {
    const notes = [
      {time: 0.1, note: 'E5', duration: 0.08, velocity: 64},
      {time: 0, note: 69, duration: 0.08},
    ];
    const audio = await perform({A4: sineOf('A4')}, (it) => void it.schedule(0.05, notes), {attributes, seconds: 0.3});
    expectNote(audio.slice(0.05, 0.13), 69);
    expectNote(audio.slice(0.15, 0.23), 'E5');
    const peaks = [
      [0, 0.049],
      [0.05, 0.1],
      [0.137, 0.149],
      [0.16, 0.2],
      [0.237, 0.3],
    ].map((span) => audio.slice(...span).peak());
    expect(peaks.map((peak) => +peak.toFixed(2))).toEqual([0, 0.5, 0, 0.13, 0]);
  });

  it('gives an offline render every note, beyond maxVoices and beyond its look-ahead', async () => {
    let score;
    const notes = Array.from({length: 300}, (_, index) => ({time: index / 100, note: 60, duration: 0.003}));
    const audio = await perform(flat(), (it) => void (score = it.schedule(0, notes)), {attributes, seconds: 3.1});
    expect(notes.filter(({time}) => Math.abs(audio.at(time + 0.002) - 1) > 1e-3 || audio.at(time + 0.009))).toEqual([]);
    await until(() => score.state() === 'ended');
  });

  it('renders two long scores at once, even where the app has taken a pause for itself', async () => {
    const notes = (shift) =>
      Array.from({length: 100}, (_, index) => ({time: index / 20 + shift, note: 60, duration: 0.001}));
    const both = [notes(0), notes(1 / 40)];
    const schedule = (it) => both.forEach((score) => it.schedule(0, score));
    for (const plan of [{0: schedule}, {0: schedule, [block(8 * 191)]: () => undefined}]) {
      const audio = await perform(flat(), plan, {attributes, seconds: 5.1});
      expect(both.flat().filter(({time}) => Math.abs(audio.at(time + 0.0005) - 1) > 1e-3)).toEqual([]);
    }
  });

  it('keeps to maxVoices', async () => {
    const notes = steps(4).map(({duration, ...note}) => note);
    const audio = await perform(flat(), (it) => void it.schedule(0, notes), {
      attributes: 'maxVoices="2"',
      seconds: 0.16,
    });
    expect(levels(audio, 0.03, 0.07, 0.11, 0.15)).toEqual([0.1, 0.3, 0.5, 0.7]);
  });

  it('starts now, whole, when its time has passed', async () => {
    const audio = await perform(flat(), {0.08: (it) => void it.schedule(0, steps(2))}, {attributes, seconds: 0.2});
    expect(levels(audio, 0.09, 0.13)).toEqual([0.1, 0.2]);
  });

  it("is cancelled by the instrument's stop, now or at a time", async () => {
    const schedule = (it) => void it.schedule(0, steps(5));
    for (const plan of [{0: schedule, 0.048: (it) => it.stop()}, (it) => (schedule(it), it.stop(0.048))]) {
      const audio = await perform(flat(), plan, {attributes, seconds: 0.2});
      expect([...levels(audio, 0.01, 0.045), audio.slice(0.055).peak()]).toEqual([0.1, 0.2, 0]);
    }
  });

  it('stops alone, leaving the other notes', async () => {
    const plan = (it) => (it.play(60), it.schedule(0, steps(3)).stop(0.03));
    expect(levels(await perform(flat(), plan, {attributes}), 0.01, 0.05, 0.09)).toEqual([1.1, 1, 1]);
  });

  it('pauses, and goes on where it was', async () => {
    const plan = {0: (it) => void it.schedule(0, steps(3)), 0.048: (it) => it.pause(), 0.16: (it) => it.resume()};
    const audio = await perform(flat(), plan, {attributes, seconds: 0.25});
    expect(audio.slice(0.055, 0.159).peak()).toBe(0);
    expect(levels(audio, 0.168, 0.185, 0.2, 0.23)).toEqual([0.2, 0, 0.3, 0]);
  });

  it('fades out across its notes', async () => {
    const audio = await perform(flat(), (it) => it.schedule(0, steps(5)).fadeOut(0.1), {attributes, seconds: 0.2});
    expect([...levels(audio, 0.01, 0.05, 0.09), audio.slice(0.1).peak()]).toEqual([0.09, 0.1, 0.03, 0]);
  });

  it('is not brought back, or held up, by a fade after its fade-out', async () => {
    const start = (it) => it.schedule(0, [{time: 0, note: 60}]).fadeOut(0.08);
    for (const later of [(it) => it.fade(1, 0.01), (it) => it.fadeOut(5)]) {
      const audio = await perform(flat(), {0: start, 0.04: later}, {attributes: 'release="5"', seconds: 0.15});
      expect([...levels(audio, 0.06), audio.slice(0.081).peak()]).toEqual([0.25, 0]);
    }
  });

  it('is over when its stop comes while it is paused', async () => {
    for (const when of [undefined, 0.06]) {
      let score;
      const plan = {0: (it) => void (score = it.schedule(0, steps(9))), 0.008: (it) => (it.stop(when), it.pause())};
      await perform(flat(), plan);
      await until(() => score.state() === 'stopped', 3);
    }
  });

  it('says that it was stopped if that cost it a note', async () => {
    let score;
    const plan = (it) => (score = it.schedule(0, [...steps(1), {time: 9, note: 60}])).stop(5);
    await perform(flat(), plan, {attributes});
    await score.finished;
    expect(score.state()).toBe('stopped');
  });

  it('is over, and leaves its bus, when its instrument goes', async () => {
    let score, bus;
    const plan = {
      0: (it, host) => void ([score, bus] = [it.schedule(0, steps(9)), host.ref('bus')]),
      0.048: (_, host) => void (host.shown = false),
      0.08: () => expect([score.state(), bus.playing()]).toEqual(['stopped', false]),
    };
    const around = (it) => `<i #bus="Bus" waBus>@if (shown) {${it}}</i>`;
    const audio = await perform(flat(), plan, {around, state: {shown: true}, imports: [...imports, WebAudioBus]});
    expect(audio.slice(0.054).peak()).toBe(0);
  });

  it('leaves out wrong notes, and reports them once', async () => {
    const errors = [];
    const notes = [...steps(2), {note: 60}, {time: 0, note: 'X'}, null];
    const plan = (it) => void [it.schedule(0, notes), it.schedule(0, 'C4'), it.schedule(NaN, [])];
    expect(levels(await perform(flat(), plan, {attributes, errors}), 0.01, 0.05)).toEqual([0.1, 0.2]);
    expect(errors).toEqual([
      'waInstrument: [notes[2].time] cannot be undefined. Use a finite number. Left out: 3 of 5.',
      'waInstrument: [notes] cannot be "C4". Use a list of {time, note}.',
      'waInstrument: [when] cannot be NaN. Use a finite number.',
    ]);
  });
});
