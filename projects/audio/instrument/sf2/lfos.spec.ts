import {block, expectSamples} from '../../testing/template.fixture';
import {centsOff, perform} from '../instrument.fixture';
import {centsOfHertz, FLAT, FULL, oneZone, sine, timecents} from './sf2.fixture';

describe("a bank note's LFOs", () => {
  const [delay, hertz] = [0.125, 440 / 64];
  // The level swings by 6 dB to either side of -10 dB.
  const tremolo = {tremolo: 60, attenuation: 250, modLfoDelay: timecents(delay), modLfoRate: centsOfHertz(hertz)};
  const triangle = (cycles) => (Math.asin(Math.sin(2 * Math.PI * cycles)) * 2) / Math.PI;
  const levelAt = (position) => FULL * 10 ** ((6 * triangle(Math.max(0, position - delay) * hertz) - 10) / 20);
  const TOLERANCE = FULL / 200;

  function afterPlay(bank, changes, note = 60) {
    let voice;
    const steps = Object.entries(changes).map(([time, change]) => [time, () => void change(voice)]);
    return perform(bank, {0: (it) => void (voice = it.play(note)), ...Object.fromEntries(steps)}, {seconds: 0.7});
  }

  it('sound after a stop as with that duration, where the release outlasts the decay', async () => {
    const bank = oneZone(FLAT, {...tremolo, decay: timecents(0.96), sustain: 1000, release: 8000});
    for (const time of [block(30), block(55), block(75), block(90), block(115)]) {
      const stopped = await afterPlay(bank, {[time]: (voice) => voice.stop(time + 0.02)});
      const held = await perform(bank, (it) => void it.play(60, {duration: time + 0.02}), {seconds: 0.7});
      expect(held.slice(0.65).peak()).toBeGreaterThan(FULL / 200);
      expectSamples(stopped, held, held.slice(time).peak() / 50);
    }
  });

  it('keep their phase through a pause, a seek and a new rate', async () => {
    const [early, late] = [block(75), block(120)];
    const cases = [
      [{[early]: (voice) => voice.pause(), [late]: (voice) => voice.resume()}, early, 1],
      ...[0.05, delay, 0.14, 3.3].map((position) => [{[late]: (voice) => voice.seek(position)}, position, 1]),
      ...[0.5, 2].map((rate) => [{[late]: (voice) => (voice.rate = rate)}, late, rate]),
    ];
    for (const [changes, position, rate] of cases) {
      const audio = (await afterPlay(oneZone(FLAT, tremolo), changes)).slice(late + 0.01);
      expectSamples(audio, (time) => levelAt(position + (time + 0.01) * rate), TOLERANCE);
    }
  });

  it('keep the phase of a vibrato too', async () => {
    // At 2 Hz, it is at its bottom after 0.375 s and at its top after 0.625 s.
    const bank = oneZone(sine(), {vibrato: 100, vibratoRate: centsOfHertz(2)});
    const audio = await afterPlay(bank, {0.04: (voice) => voice.seek(0.24)}, 81);
    const cents = [0.175, 0.425].map((time) => centsOff(audio.slice(time - 0.01, time + 0.01), 81));
    expect(cents.map((off) => Math.round(off / 20) * 20)).toEqual([-100, 100]);
  });
});
