import fc from 'fast-check';
import {FIREFOX, itUnless} from '../../testing/engine.fixture';
import {expectSamples, largestStep, serving} from '../../testing/template.fixture';
import {flat, LOW_RATE, renderSong} from '../transport.fixture';

/** Each sample tells its own place. */
function ruler(length, sign = 1) {
  const buffer = flat(length);
  buffer.copyToChannel(
    Float32Array.from({length}, (_, frame) => (sign * (frame + 1)) / 100_000),
    0,
  );
  return buffer;
}
const FADE = 40;
const stem = (inputs = '') => `<i #sound="Sound" [waSound]="file" waStem ${inputs}></i>`;
const play = (song, inside, length, steps, {state, ...options} = {}) =>
  renderSong(`autoplay ${song}`, inside, length, steps, {state: {file: ruler(40_000), ...state}, ...options});

/**
 * @param placeAt Gives the frame of the file that is heard at a frame, or -1.
 * @param fades The frames at which a fade of 5 ms starts.
 */
function expectPlaces(audio, placeAt, fades = [], tolerance = 0.1) {
  const isFading = (frame) => fades.some((start) => frame >= start && frame < start + FADE);
  const wanted = (_, frame) => (isFading(frame) ? audio.samples[frame] : (placeAt(frame) + 1) / 100_000);
  expectSamples(audio, wanted, tolerance / 100_000);
}

describe('waStem', () => {
  it('starts at its place in the song, and ends with its file', async () => {
    const audio = await play('', stem('at="1.5"'), 12_000, {}, {state: {file: ruler(3000)}});
    expectPlaces(audio, (frame) => (frame >= 6000 && frame < 9000 ? frame - 6000 : -1));
  });

  it('skips a count-in at a negative place', async () => {
    expectPlaces(await play('', stem('at="-1"'), 2000), (frame) => frame + 4000, [0]);
  });

  it('goes round the loop, whole from the first sample of each round', async () => {
    const audio = await play('loop loopStart="0.5" loopEnd="1.25"', stem(), 12_000);
    const turns = [5000, 8000, 11_000].map((frame) => frame - FADE);
    expectPlaces(audio, (frame) => (frame < 2000 ? frame : 2000 + ((frame - 2000) % 3000)), turns);
  });

  it('has no seam where the loop is as long as its file, or the sound loops', async () => {
    const state = {file: ruler(4000)};
    for (const [song, inputs] of [
      ['loop loopEnd="1"', ''],
      ['', 'loop'],
      ['loop loopEnd="2"', 'loop'],
    ]) {
      expectPlaces(await play(song, stem(inputs), 13_000, {}, {state}), (frame) => frame % 4000);
    }
  });

  itUnless(FIREFOX.bendsLevels, 'follows the tempo of the song from its own', async () => {
    const audio = await play('bpm="60" loop loopEnd="1"', stem('tempo="120"'), 12_000);
    expectPlaces(audio, (frame) => (frame % 8000) / 2, [8000 - FADE], 0.6);
  });

  itUnless(FIREFOX.bendsLevels, 'follows a ramp of the tempo, with no drift', async () => {
    const state = {bpm: [120, {value: 240, duration: 1, mode: 'linear'}]};
    const audio = await play('[bpm]="bpm"', stem('tempo="120"'), 12_000, {}, {state});
    const placeAt = (frame) => (frame < 8000 ? frame + frame ** 2 / 16_000 : 12_000 + 2 * (frame - 8000));
    expectPlaces(audio, placeAt, [], 4);
    expect(Math.abs(audio.samples[11_000] * 100_000 - 1 - placeAt(11_000))).toBeLessThan(0.6);
  });

  itUnless(FIREFOX.cannotPause, 'follows a pause, a seek and a stop, and tells its position', async () => {
    const positions = [];
    const audio = await play('', stem(), 12_800, {
      1280: (song) => song.pause(),
      2560: (song) => song.play(),
      3840: (song) => song.seek(5),
      5120: (song, host) => (positions.push(host.ref('sound').position()), song.pause(), song.seek(2)),
      6400: (song) => (song.play(), song.stop(1)),
      8960: (song) => song.play(),
    });
    const parts = [[8960, 0], [8000], [6400, 8000], [5120], [3840, 20_000], [2560, 1280], [1280], [0, 0]];
    const placeAt = (frame) => {
      const [from, place] = parts.find(([from]) => frame >= from);
      return place === undefined ? -1 : place + frame - from;
    };
    expectPlaces(audio, placeAt, [1280, 2560, 3840, 5120, 6400, 8000 - FADE]);
    expect(positions[0]).toBeCloseTo(21_280 / LOW_RATE, 6);
    expect(largestStep(audio)).toBeLessThan(0.01);
  });

  itUnless(
    FIREFOX.cannotPause,
    'plays on at its own speed through a new tempo and a pause, if it has none',
    async () => {
      const steps = {1280: {bpm: 200}, 2560: (song) => song.pause(), 3840: (song) => song.resume()};
      const audio = await play('[bpm]="bpm"', stem(), 6000, steps, {state: {bpm: 120}});
      expectPlaces(audio, (frame) => (frame < 2560 ? frame : frame < 3840 ? -1 : frame - 1280), [2560, 3840]);
    },
  );

  itUnless(
    FIREFOX.cannotPause,
    'joins in place when it is added, resumed by itself or given another file',
    async () => {
      const steps = {
        1280: {isOn: true},
        2560: (_, host) => host.ref('sound').pause(),
        3840: (_, host) => host.ref('sound').resume(),
        5120: {file: ruler(9000)},
      };
      const audio = await play('', `@if (isOn) {${stem()}}`, 7000, steps);
      const isHeard = (frame) => frame >= 3840 || (frame >= 1280 && frame < 2560);
      expectPlaces(audio, (frame) => (isHeard(frame) ? frame : -1), [1280, 2560, 3840, 5120]);
    },
  );

  itUnless(FIREFOX.cannotPause, 'stays with another stem, and on the song, through random runs', async () => {
    const action = fc.oneof(
      fc.constantFrom('pause', 'play', 'stop').map((name) => (song) => song[name]()),
      fc.nat(16).map((sixteenths) => (song) => song.seek(sixteenths / 4)),
      fc.integer({min: 60, max: 240}).map((bpm) => ({bpm})),
      fc.integer({min: 60, max: 240}).map((value) => ({bpm: {value, duration: 0.3, mode: 'exponential'}})),
      fc.boolean().map((loop) => ({loop})),
    );
    const run = async (actions) => {
      const steps = Object.fromEntries(actions.map((step, index) => [(index + 1) * 1024, step]));
      let position;
      steps[7168] = (song) => song.play();
      steps[7424] = (song) => (position = song.position());
      const song = '[bpm]="bpm" [loop]="loop" loopStart="0.25" loopEnd="0.95"';
      const state = {bpm: 120, loop: false, other: ruler(40_000, -1)};
      const [alone, both] = [
        await play(song, stem('tempo="120"'), 7600, steps, {state}),
        await play(song, `${stem('tempo="120"')}<i [waSound]="other" waStem tempo="120"></i>`, 7600, steps, {state}),
      ];
      expect(both.peak()).toBeLessThan(1e-6);
      const isTurning = position > 0.93 && position < 0.95;
      if (!isTurning) expect(Math.abs(alone.samples[7424] * 100_000 - 1 - position * 4000)).toBeLessThan(15);
    };
    await fc.assert(fc.asyncProperty(fc.array(action, {minLength: 6, maxLength: 6}), run), {seed: 24, numRuns: 12});
  });

  it('says what is wrong with its place or its inputs, and the rest plays on', async () => {
    const errors = [];
    const inside = `<i waStem></i><i waSound="gone.wav" waStem></i>${stem('at="x" tempo="0"')}`;
    const audio = await play('', inside, 1000, {}, {errors, providers: [serving({})]});
    expect(errors.sort()).toEqual([
      expect.stringContaining('waSound: Cannot load gone.wav'),
      expect.stringContaining('waStem: [at] cannot be "x"'),
      expect.stringContaining('waStem: [tempo] cannot be "0"'),
      expect.stringContaining('waStem: has no sound'),
    ]);
    expectPlaces(audio, (frame) => frame);
  });
});
