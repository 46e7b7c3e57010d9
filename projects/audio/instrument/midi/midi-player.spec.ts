import {largestStep} from '../../testing/template.fixture';
import {expectNote, flat, levels, perform, sineOf} from '../instrument.fixture';
import {FakePort} from './midi.fixture';

describe('an instrument played by MIDI', () => {
  const send =
    (...bytes) =>
    (instrument) =>
      instrument.handleMidi(bytes);
  /** Takes a step every 40 ms, and gives the level just before each next one: one for each note at full velocity. */
  const heard = async (steps, {attributes = '', ...options} = {}) => {
    const timed = Object.fromEntries(steps.map((step, index) => [index * 0.04, step]));
    const audio = await perform(flat(), timed, {
      seconds: steps.length * 0.04,
      attributes: `release="0.01" ${attributes}`,
      ...options,
    });
    return levels(audio, ...steps.map((_, index) => index * 0.04 + 0.035));
  };
  const [on, off] = [0x90, 0x80].map((status) => (note) => send(status, note, 127));
  const pedal = (value) => send(0xb0, 64, value);

  it('starts and ends notes, at their velocity, with velocity 0 as an end', async () => {
    expect(await heard([on(60), send(0x90, 62, 64), off(60), send(0x90, 62, 0)])).toEqual([1, 1.25, 0.25, 0]);
  });

  it('holds notes by the pedal, and keeps the keys that are down when it lifts', async () => {
    expect(await heard([on(60), pedal(127), on(62), off(60), pedal(0), off(62)])).toEqual([1, 1, 2, 2, 1, 0]);
  });

  it('lets a note ring on whose key is struck again under the pedal, and replaces one that only its key held', async () => {
    const steps = [pedal(64), on(60), off(60), send(0x90, 60, 64), pedal(63), on(60), off(60)];
    expect(await heard(steps)).toEqual([0, 1, 1, 1.25, 0.25, 1, 0]);
  });

  it('holds by the sostenuto pedal only the notes whose keys were down', async () => {
    const steps = [on(60), send(0xb0, 66, 127), off(60), on(62), off(62), pedal(127), send(0xb0, 66, 0), pedal(0)];
    expect(await heard(steps)).toEqual([1, 1, 1, 2, 1, 1, 1, 0]);
  });

  it('follows the tuning of its channel', async () => {
    expectNote(await perform({A4: sineOf('A4')}, send(0xb0, 101, 0, 100, 2, 6, 67, 0x90, 69, 127)), 72);
  });

  it('lifts every key on all-notes-off, and cuts everything on all-sound-off and on a reset', async () => {
    expect(await heard([send(0x90, 60, 127, 62, 127), send(0xb0, 123, 0)])).toEqual([2, 0]);
    expect(await heard([on(60), pedal(127), send(0xb0, 123, 0), send(0xb0, 121, 0)])).toEqual([1, 1, 1, 0]);
    expect(await heard([on(60), pedal(127), send(0xff)])).toEqual([1, 1, 0]);
    const steps = {0: send(0x90, 60, 127, 62, 127, 60, 0, 0xb0, 64, 127), 0.04: send(0xb0, 120, 0)};
    expect((await perform(flat(), steps, {attributes: 'release="5"'})).slice(0.05).peak()).toBe(0);
  });

  it('keeps channels apart, and hears only the one that it is given', async () => {
    expect(await heard([on(60), send(0x91, 60, 127), send(0xb1, 64, 127), off(60)])).toEqual([1, 2, 2, 1]);
    expect(await heard([on(60), send(0x9f, 60, 127)], {attributes: 'midiChannel="16"'})).toEqual([0, 1]);
  });

  it('bends the notes that sound and those to come, without a click', async () => {
    const steps = {0: on(69), 0.1: send(0xe0, 127, 127), 0.2: send(0xe0, 0, 32), 0.3: send(0x80, 69, 0, 0x90, 72, 127)};
    const audio = await perform({A4: sineOf('A4')}, steps, {seconds: 0.4, attributes: 'release="0.01"'});
    [69, 71, 68, 71].forEach((note, index) => expectNote(audio.slice(index / 10 + 0.03, index / 10 + 0.1), note));
    // The steepest that this sine gets by itself is 0.033.
    expect(largestStep(audio.slice(0, 0.3))).toBeLessThan(0.04);
    expectNote(await perform({A4: sineOf('A4')}, send(0xe0, 0, 0, 0x90, 69, 127), {attributes: 'bendRange="12"'}), 57);
  });

  it('plays from inputs, and lets go the notes and the pedal of one that is unplugged', async () => {
    const [a, b] = [new FakePort('A'), new FakePort('B')];
    const steps = [
      () => a.say(0x90, 60, 127, 0xb0, 64, 127),
      () => b.say(0x90, 60, 127),
      () => a.setState('disconnected'),
      () => (a.setState('connected'), a.say(0x90, 62, 127)),
      () => a.say(0x80, 62, 0),
      (_, host) => void (host.inputs = a),
      () => b.say(0x90, 64, 127),
    ];
    const options = {attributes: '[midiInput]="inputs"', state: {inputs: [a, b]}};
    expect(await heard(steps, options)).toEqual([1, 2, 1, 2, 1, 0, 0]);
  });

  it('takes the null that an event may have for its data', async () => {
    expect(await heard([on(60), (instrument) => instrument.handleMidi(null)])).toEqual([1, 1]);
  });

  it('tells which keys are down', async () => {
    const seen = [];
    await perform(flat(), (instrument) => {
      for (const step of [on(64), on(60), pedal(127), off(64)]) seen.push((step(instrument), instrument.keysDown()));
    });
    expect(seen).toEqual([[64], [60, 64], [60, 64], [60]]);
  });

  it('reports a wrong channel, and an input that will not open', async () => {
    const errors = [];
    const busy = Object.assign(new FakePort('Busy'), {open: () => Promise.reject(new Error('In use.'))});
    await heard([on(60)], {attributes: 'midiChannel="0" [midiInput]="busy"', state: {busy}, errors});
    expect(errors).toEqual([
      'waInstrument: [midiChannel] cannot be "0". Use 1 to 16, or null for all.',
      'waInstrument: cannot open the MIDI input "Busy", which another program may hold. In use.',
    ]);
  });
});
