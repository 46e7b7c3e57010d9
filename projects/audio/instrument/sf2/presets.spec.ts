import {largestStep, serving} from '../../testing/template.fixture';
import {centsOff, expectNote, perform} from '../instrument.fixture';
import {centsOfHertz, FLAT, FULL, oneZone, sf2Of, sine, timecents} from './sf2.fixture';

const decibels = (ratio) => 20 * Math.log10(ratio);
/** Of a render of `FLAT`, in whole decibels. */
const heights = (audio, ...times) =>
  times.map((time) => Math.max(-99, Math.round(decibels(Math.abs(audio.at(time)) / FULL))) || 0);
const strike = (bank, note = 60, options = {}, more = {}) => perform(bank, (it) => void it.play(note, options), more);
/** Plays each of the notes for a tenth of a second, and gives the middle of each. */
async function inTurn(bank, notes, more = {}) {
  const score = notes.map((one, index) => ({time: index / 10, duration: 0.08, note: 69, ...one}));
  const audio = await perform(bank, (it) => void it.schedule(0, score), {seconds: notes.length / 10, ...more});
  return score.map(({time}) => audio.slice(time + 0.02, time + 0.08));
}

describe('an SF2 bank', () => {
  describe('presets', () => {
    const preset = (name, bank, program, coarse) => ({name, bank, program, zones: [{coarse, instrument: 0}]});
    const bank = sf2Of({
      samples: [sine()],
      instruments: [[{loop: 1, sample: 0}]],
      presets: [
        preset('Kit', 128, 0, 3),
        preset('Slow Violin', 8, 40, 2),
        preset('Violin', 0, 40, 1),
        preset('Organ', 0, 16, 0),
      ],
    });
    const choose = (choice, more) => strike(bank, 69, {}, {attributes: '[preset]="choice"', state: {choice}, ...more});

    it('are chosen by number, name or bank, and the first by default', async () => {
      const choices = [
        [undefined, 69],
        [40, 70],
        ['40', 70],
        ['slow violin', 71],
        [{bank: 8, program: 40}, 71],
        [0, 72],
      ];
      for (const [choice, note] of choices) expectNote(await choose(choice), note);
    });

    it('are listed, also after an unknown one, whose error names the nearest', async () => {
      const errors = [];
      let names;
      await perform(bank, (it) => void (names = it.presets), {attributes: 'preset="Violn"', errors});
      await choose(41, {errors});
      await choose(1.5, {errors});
      expect(names().map(({name, bank, program}) => `${bank}:${program} ${name}`)).toEqual([
        '0:16 Organ',
        '0:40 Violin',
        '8:40 Slow Violin',
        '128:0 Kit',
      ]);
      expect(errors[0]).toContain(
        'waInstrument: There is no preset "Violn" in the given data. Nearest: "Violin" (bank 0',
      );
      expect(errors.find((error) => error.includes('preset 41'))).toContain(
        'Nearest: "Violin" (bank 0, program 40), "Slow',
      );
      expect(errors.at(-1)).toContain('[preset] cannot be 1.5. Use a program number, a name or {bank, program}.');
    });

    it('share one download, whatever its name, also across a change', async () => {
      const requests = [];
      const around = (own) => `${own}<i waInstrument="bank.bin" preset="40"></i>`;
      const steps = {0: (_, host) => void (host.choice = 'Kit'), 0.01: (it) => void it.play(69)};
      const options = {
        attributes: '[preset]="choice"',
        state: {choice: 16},
        providers: [serving({'bank.bin': bank}, requests)],
      };
      expectNote((await perform('bank.bin', steps, {around, ...options})).slice(0.02), 72);
      expect(requests).toEqual(['bank.bin']);
    });

    it('decode only their own samples, and pass over those in ROM', async () => {
      const samples = [sine(), {...FLAT, type: 0x8001}, {ogg: Array(50).fill(1), rate: 8000}];
      const mixed = sf2Of({
        samples,
        instruments: [[{loop: 1, sample: 0}, {sample: 1}, {keys: [0, 9], sample: 2}], [{loop: 1, sample: 0}]],
      });
      expectNote(await strike(mixed, 69, {}, {attributes: 'preset="1"'}), 69);
      expectNote(await strike(mixed, 69, {}, {attributes: '[notes]="[60]"'}), 69);
      const errors = [];
      await perform(mixed, {}, {errors});
      expect(errors).toEqual([
        'waInstrument: Cannot load the given data: this browser cannot decode its sample "Sample 2". ' +
          'It is Ogg Vorbis, which Safari decodes only from 18.4.',
      ]);
    });
  });

  it('keeps its pitch across zones of other rates, roots and corrections', async () => {
    const samples = [sine(50), sine(32, {root: 70, correction: 100}), sine(12, {root: 0}), sine(100, {rate: 22000})];
    const zones = [
      {loop: 1},
      {keys: [0, 59], sample: 0},
      {keys: [60, 64], sample: 1},
      {keys: [65, 69], root: 69, sample: 2},
      {keys: [70, 127], coarse: 11, fine: 100, sample: 3},
    ];
    const notes = [59, 60, 64, 65, 69, 70, 80.5];
    const heard = await inTurn(
      sf2Of({samples, instruments: [zones]}),
      notes.map((note) => ({note})),
    );
    heard.forEach((audio, index) => expectNote(audio, notes[index]));
  });

  it("adds a preset's values to its instrument's, each with its global zone, within both ranges", async () => {
    const bank = sf2Of({
      samples: [sine()],
      instruments: [
        [
          {loop: 1, coarse: 1},
          {velocities: [0, 63], sample: 0},
          {velocities: [64, 127], coarse: 2, sample: 0},
        ],
      ],
      presets: [
        {
          zones: [
            {coarse: 5, root: 20},
            {keys: [60, 69], instrument: 0},
            {keys: [70, 80], coarse: 0, instrument: 0},
          ],
        },
      ],
    });
    const [soft, loud, high, outside] = await inTurn(bank, [{velocity: 63}, {velocity: 64}, {note: 70}, {note: 81}]);
    expectNote(soft, 75);
    expectNote(loud, 76);
    expectNote(high, 72);
    expect(outside.peak()).toBe(0);
  });

  it('follows scale tuning and a fixed key', async () => {
    expectNote(await strike(oneZone(sine(), {centsAKey: 50}), 81), 75);
    expectNote(await strike(oneZone(sine(), {fixedKey: 72}), 40), 72);
  });

  it('holds a loop without a click', async () => {
    const audio = (await strike(oneZone(sine(32)), 69, {}, {seconds: 0.3})).slice(0.01);
    expect(audio.slice(0.25).peak()).toBeCloseTo(FULL, 2);
    expect(largestStep(audio)).toBeLessThan(1.05 * FULL * ((2 * Math.PI * 440) / 48000));
  });

  it('follows sample offsets and the loop modes', async () => {
    // Three steps of 0.05 s, of which the second is the loop.
    const steps = {frames: [0.5, 0.25, 0.125].flatMap((level) => Array(400).fill(level)), rate: 8000, loop: [410, 790]};
    const heard = async (zone, play = (it) => void it.play(60, {duration: 0.2})) =>
      heights(
        await perform(oneZone(steps, {release: 8000, ...zone}), play, {seconds: 0.35}),
        0.025,
        0.075,
        0.125,
        0.26,
        0.33,
      );
    expect(await heard({loop: 0})).toEqual([0, -6, -12, -99, -99]);
    expect(await heard({loop: 0, start: 400, end: -400})).toEqual([-6, -99, -99, -99, -99]);
    expect(await heard({loop: 1})).toEqual([0, -6, -6, -6, -6]);
    expect(await heard({loop: 1, loopStart: 400, loopEnd: 400})).toEqual([0, -6, -12, -12, -12]);
    expect(await heard({loop: 3})).toEqual([0, -6, -6, -12, -99]);
    expect(await heard({loop: 3}, (it) => it.play(60).stop(0.2))).toEqual([0, -6, -6, -12, -99]);
  });

  it('pans each layer of a stereo pair at equal power, and takes 0.4 of an attenuation', async () => {
    const zones = [{loop: 1}, {pan: -500, sample: 0}, {pan: 500, attenuation: 150, sample: 0}];
    const audio = await strike(sf2Of({samples: [FLAT], instruments: [zones]}), 60, {}, {channels: 2});
    expect([0, 1].flatMap((side) => heights(audio.channel(side), 0.05))).toEqual([3, -3]);
  });

  describe('the volume envelope', () => {
    const [tenth, fall] = [timecents(0.1), timecents(0.96)];
    // Its decay and release fall by 10 dB in 0.1 s.
    const bank = oneZone(FLAT, {delay: tenth, attack: tenth, hold: tenth, decay: fall, sustain: 200, release: fall});
    const TIMES = [0.09, 0.15, 0.25, 0.4, 0.55, 0.7, 0.8, 1.15];
    const heard = async (play, attributes) => heights(await perform(bank, play, {seconds: 1.2, attributes}), ...TIMES);
    const held = (it) => void it.play(60, {duration: 0.6});

    it('has its six stages, for a duration and for a stop', async () => {
      expect(await heard(held)).toEqual([-99, -6, 0, -10, -20, -30, -40, -99]);
      expect(await heard((it) => it.play(60).stop(0.6))).toEqual([-99, -6, 0, -10, -20, -30, -40, -99]);
    });

    it('is released from where it has come to, by the earliest stop', async () => {
      expect(await heard((it) => it.play(60, {duration: 0.6}).stop(0.15))).toEqual([
        -99, -6, -16, -31, -46, -99, -99, -99,
      ]);
    });

    it("gives way to the user's stages only where they are given", async () => {
      expect(await heard(held, 'release="0.2"')).toEqual([-99, -6, 0, -10, -20, -26, -99, -99]);
      expect(await heard(held, 'sustain="0.5"')).toEqual([-99, -6, 0, -6, -6, -16, -26, -99]);
      expect(await heard((it) => void it.play(60, {duration: 0.6, attack: 0, decay: 0.1}))).toEqual([
        -99, 0, -5, -20, -20, -30, -40, -99,
      ]);
    });

    it('rings on past the end of its decay, where its release is the slower', async () => {
      // Held, it is silent after 0.2 s. Let go at 0.02 s, it is 6 dB down and falls by 10 dB in 0.1 s.
      const pluck = {loop: 1, decay: timecents(0.32), sustain: 1000, release: fall, sample: 0};
      const unheard = {loop: 1, attenuation: 30000, sample: 0};
      for (const zones of [[pluck], [pluck, unheard]]) {
        const bank = sf2Of({samples: [FLAT], instruments: [zones]});
        const tail = async (options, attributes) => {
          const audio = await perform(bank, (it) => it.play(60, options).stop(0.021), {seconds: 0.5, attributes});
          return heights(audio, 0.121, 0.321, 0.421);
        };
        expect(await tail({})).toEqual([-16, -36, -46]);
        expect(await tail({duration: 0.18})).toEqual([-16, -36, -46]);
        expect(await tail({}, 'release="0.6"')).toEqual([-8, -12, -16]);
      }
    });

    describe('with a stop that is asked for while the note has no nodes', () => {
      const pluck = oneZone(FLAT, {decay: timecents(0.32), sustain: 1000, release: fall});

      it('rings on through a change of volume after the end of its decay', async () => {
        let voice;
        const steps = {
          0: (it) => (voice = it.play(60, {when: 2})).stop(2.021),
          2.256: () => (voice.volume = 0.5),
        };
        expect(heights(await perform(pluck, steps, {seconds: 2.5}), 2.121, 2.321, 2.421)).toEqual([-16, -42, -52]);
        expect(voice.duration()).toBeCloseTo(0.56, 2);
      });

      it("has its whole release at its voice's rate", async () => {
        const play = (it) => Object.assign(it.play(60, {when: 2}), {rate: 0.5}).stop(2.042);
        expect(heights(await perform(pluck, play, {seconds: 2.9}), 2.242, 2.842)).toEqual([-16, -46]);
      });
    });

    it('is released at the time of its stop, after a new rate or a seek too', async () => {
      const organ = oneZone(FLAT, {release: fall});
      for (const change of [(voice) => (voice.rate = 2), (voice) => Object.assign(voice, {rate: 2}).seek(5)]) {
        let voice;
        const steps = {0: (it) => (voice = it.play(60)).stop(0.4), 0.04: () => void change(voice)};
        expect(heights(await perform(organ, steps, {seconds: 0.6}), 0.39, 0.5)).toEqual([0, -20]);
      }
    });

    it('has no click where its release outlasts its decay by a hair', async () => {
      const play = (it) => it.play(60, {decay: 0.02, sustain: 0, release: 0.02}).stop(0.005);
      expect(largestStep((await perform(oneZone(FLAT), play)).slice(0.003)) / FULL).toBeLessThan(0.01);
    });

    it('is shorter for higher keys, where the bank says so', async () => {
      const byKey = oneZone(FLAT, {hold: timecents(0.2), holdByKey: 100, decay: fall, decayByKey: 100, sustain: 1000});
      expect(heights(await strike(byKey, 72, {}, {seconds: 0.3}), 0.09, 0.201)).toEqual([0, -20]);
    });
  });

  it("responds to velocity by the default modulator, or by the bank's own from velocity and key", async () => {
    const response = async (modulators, zone) => {
      const heard = await inTurn(oneZone(FLAT, {modulators, centsAKey: 0, ...zone}), [
        {velocity: 127},
        {velocity: 64},
        {note: 127},
      ]);
      return heard.flatMap((audio) => heights(audio, 0.03));
    };
    expect(await response([])).toEqual([0, -12, 0]);
    expect(await response([], {fixedVelocity: 32})).toEqual([-24, -24, -24]);
    expect(await response([[0x502, 'attenuation', 480]])).toEqual([0, -6, 0]);
    expect(
      await response([
        [0x502, 'attenuation', 0],
        [0x102, 'attenuation', 400],
      ]),
    ).toEqual([0, -20, 0]);
    expect(await response([[0x003, 'attenuation', 127]])).toEqual([-7, -19, -13]);
  });

  it('filters, with a resonance, and with an envelope on the cutoff and on the pitch', async () => {
    const level = (audio) => Math.round(decibels((audio.level() * Math.SQRT2) / FULL)) || 0;
    const filtered = async (zone) => level((await strike(oneZone(sine(), zone), 69)).slice(0.05));
    expect(await filtered({cutoff: centsOfHertz(440)})).toBe(-3);
    expect(await filtered({cutoff: centsOfHertz(110)})).toBe(-24);
    expect(await filtered({cutoff: centsOfHertz(440), resonance: 200})).toBe(7);

    const envelope = {modHold: timecents(0.1), modDecay: timecents(0.02), modSustain: 1000};
    const sweep = (zone) => strike(oneZone(sine(), {...envelope, ...zone}), 69, {}, {seconds: 0.25});
    const closing = await sweep({cutoff: centsOfHertz(110), envelopeToCutoff: 2400});
    expect([closing.slice(0.04, 0.09), closing.slice(0.2)].map(level)).toEqual([-3, -24]);
    const fromAbove = await sweep({cutoff: 13800, envelopeToCutoff: centsOfHertz(440) - 13800});
    expect([fromAbove.slice(0.04, 0.09), fromAbove.slice(0.2)].map(level)).toEqual([-3, 0]);
    const falling = await sweep({envelopeToPitch: 700, modSustain: 500});
    expectNote(falling.slice(0.02, 0.09), 76);
    expectNote(falling.slice(0.15), 72.5);
    // The attack is convex: 40 / 96 of an octave less for each tenfold that is missing.
    const rising = await sweep({envelopeToPitch: 1200, modAttack: timecents(0.25)});
    expectNote(rising.slice(0.17, 0.18), 81 + 5 * Math.log10(0.7), 7);
  });

  it('has vibrato after its delay, and tremolo', async () => {
    // At 2 Hz, an LFO is at its top after 0.125 s and at its bottom after 0.375 s.
    const rate = centsOfHertz(2);
    const swing = async (zone, from) => {
      const audio = await strike(oneZone(sine(), zone), 81, {}, {seconds: 0.55});
      return [0.02, from + 0.125, from + 0.375].map(
        (time) => Math.round(centsOff(audio.slice(time - 0.01, time + 0.01), 81) / 20) * 20 || 0,
      );
    };
    expect(await swing({vibrato: 100, vibratoRate: rate, vibratoDelay: timecents(0.1)}, 0.1)).toEqual([0, 100, -100]);
    expect(await swing({modLfoToPitch: -100, modLfoRate: rate}, 0)).toEqual([-20, -100, 100]);
    const tremolo = async (attenuation) =>
      heights(
        await strike(oneZone(FLAT, {tremolo: 60, modLfoRate: rate, attenuation}), 60, {}, {seconds: 0.4}),
        0.125,
        0.25,
        0.375,
      );
    expect(await tremolo(250)).toEqual([-4, -10, -16]);
    // It cannot take away more attenuation than there is.
    expect(await tremolo(0)).toEqual([0, 0, -6]);
  });

  it('has an LFO that starts only in the release, also in one that outlasts the decay', async () => {
    const lfo = {tremolo: -60, modLfoDelay: timecents(0.25), modLfoRate: centsOfHertz(2)};
    const bank = oneZone(FLAT, {...lfo, decay: timecents(0.32), sustain: 1000, release: 8000});
    for (const play of [(it) => void it.play(60, {duration: 0.021}), (it) => it.play(60).stop(0.021)]) {
      expect(heights(await perform(bank, play, {seconds: 0.4}), 0.24, 0.375)).toEqual([-6, -12]);
    }
  });

  it('ends a note at the next of its exclusive class, in whatever order they were asked for', async () => {
    const zone = (key, exclusive, attenuation) => ({keys: [key, key], loop: 1, exclusive, attenuation, sample: 0});
    const bank = sf2Of({samples: [FLAT], instruments: [[zone(46, 1, 0), zone(42, 1, 500), zone(50, 2, 500)]]});
    const starts = Object.entries({46: 0, 50: 0.05, 42: 0.1});
    for (const order of [starts, starts.toReversed()]) {
      const play = (it) => order.forEach(([note, when]) => it.play(Number(note), {when}));
      expect(heights(await perform(bank, play, {seconds: 0.2}), 0.04, 0.09, 0.15)).toEqual([0, 1, -14]);
    }
  });

  /** An open and a closed one, of one class and with a long release. */
  function hiHats(closedAttenuation) {
    const both = {loop: 1, exclusive: 1, release: 8000};
    const closed = {keys: [42, 42], attenuation: closedAttenuation, sample: 0};
    return sf2Of({samples: [FLAT], instruments: [[both, {keys: [46, 46], sample: 0}, closed]]});
  }

  it('ends a note at the next of its class, also when it is let go in between', async () => {
    const bank = hiHats(500);
    const play = (it) => {
      const open = it.play(46);
      it.play(42, {when: 0.1});
      open.stop(0.05);
    };
    expect(heights(await perform(bank, play, {seconds: 0.2}), 0.09, 0.15)).toEqual([0, -20]);
  });

  it('does not draw out the end of a note that is let go just after the next of its class', async () => {
    const bank = hiHats(30000);
    const play = (it) => {
      const open = it.play(46);
      it.play(42, {when: 0.1});
      open.stop(0.104);
    };
    const audio = await perform(bank, play, {seconds: 0.2});
    expect(heights(audio, 0.11, 0.119, 0.122)).toEqual([-6, -26, -99]);
    expect(largestStep(audio.slice(0.01)) / FULL).toBeLessThan(0.01);
  });

  it('keeps the lengths of the notes of a class through a short pause', async () => {
    const bank = oneZone(FLAT, {exclusive: 1});
    const notes = [0, 0.1, 0.2].map((time) => ({time, note: 60}));
    const steps = {0: (it) => void it.schedule(0, notes), 0.04: (it) => it.pause(), 0.08: (it) => it.resume()};
    const audio = await perform(bank, steps, {seconds: 0.5});
    expect(heights(audio, 0.135, 0.18, 0.235, 0.28, 0.49)).toEqual([0, 0, 0, 0, 0]);
  });

  it('sounds a note of no length, as files have them for drums', async () => {
    expect(heights(await strike(oneZone(FLAT, {release: 8000}), 60, {duration: 0}), 0.05)).toEqual([0]);
  });

  it('holds a note through a pause, and through a change of preset', async () => {
    const bank = sf2Of({
      samples: [FLAT],
      instruments: [
        [{loop: 1, decay: timecents(0.96), sustain: 1000, sample: 0}],
        [{loop: 1, attenuation: 500, sample: 0}],
      ],
    });
    const steps = {
      0: (it) => void it.play(60),
      0.08: (it) => it.pause(),
      0.16: (it, host) => void ((host.choice = 1), it.resume()),
      0.32: (it) => void (it.fadeOut(0), it.play(60)),
    };
    const audio = await perform(bank, steps, {attributes: '[preset]="choice"', state: {choice: 0}, seconds: 0.4});
    expect(heights(audio, 0.051, 0.12, 0.281, 0.38)).toEqual([-5, -99, -20, -20]);
  });

  it("follows a keyboard's wheels, volume, expression and pan", async () => {
    const send = (bank, bytes, more) => perform(bank, (it) => it.handleMidi([...bytes, 0x90, 69, 127]), more);
    expectNote(await send(oneZone(sine()), [0xe0, 127, 127]), 71);
    expectNote(await send(oneZone(sine(), {modulators: [[0x20e, 'fine', 0, 0x10]]}), [0xe0, 127, 127]), 69);
    const wheel = await send(oneZone(sine(), {vibratoRate: centsOfHertz(2)}), [0xb0, 1, 127], {seconds: 0.15});
    expectNote(wheel.slice(0.115, 0.135), 69.5, 5);
    const faded = await send(oneZone(FLAT), [0xb0, 7, 64, 11, 90, 10, 0], {channels: 2});
    expect([0, 1].flatMap((side) => heights(faded.channel(side), 0.05))).toEqual([-15, -99]);
  });
});
