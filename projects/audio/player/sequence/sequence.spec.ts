import {bufferOf, expectSamples, largestStep, RATE, serving, until, wavOf} from '../../testing/template.fixture';
import {frames, renderPlayer, RESAMPLED, rise, steady} from '../player.fixture';

/** Pieces of one long ruler: played without a gap, each sample is its own time. */
const piece = (from, to) => bufferOf(to - from, (frame) => frames(from + frame));
const pieces = () => [piece(0, 1001), piece(1001, 2338), piece(2338, 20000)];

function renderSequence(items, steps = {}, {inputs = 'autoplay', state, ...options} = {}) {
  const at = Object.entries(steps).map(([frame, step]) => ({
    time: frames(frame),
    ...(typeof step === 'function' ? {run: (host) => void step(host.ref('song'))} : {set: step}),
  }));
  const template = `<div #song="Sequence" [waSequence]="items" ${inputs}></div>`;
  return renderPlayer(template, {...options, state: {items, ...state}, at});
}

describe('waSequence', () => {
  it('plays clips back to back, to the sample', async () => {
    expectSamples(await renderSequence(pieces()), (time) => time, 1e-7);
  });

  it('loops to the sample, and counts its position within the round', async () => {
    let position;
    const steps = {2560: (song) => (position = song.position())};
    const audio = await renderSequence([piece(0, 401), piece(401, 1001)], steps, {inputs: 'autoplay loop'});
    expectSamples(audio, (_, frame) => frames(frame % 1001), 1e-7);
    expect(position).toBeCloseTo(frames(558), 7);
  });

  it('plays out its round when the loop is switched off', async () => {
    const options = {inputs: 'autoplay [loop]="loop"', state: {loop: true}};
    const audio = await renderSequence([piece(0, 401), piece(401, 1001)], {2304: {loop: false}}, options);
    expectSamples(audio, (_, frame) => (frame < 3003 ? frames(frame % 1001) : 0), 1e-4);
  });

  it('loops on after a pause, a seek and a new rate', async () => {
    const steps = {
      1280: (song) => song.pause(),
      1792: (song) => (song.seek(frames(900)), song.play()),
      3328: {rate: 2},
    };
    const options = {inputs: 'autoplay loop [rate]="rate"', state: {rate: 1}};
    const {samples} = await renderSequence([piece(0, 401), piece(401, 1001)], steps, options);
    expect([1700, 2100, 3200, 3700, 4200].map((frame) => Math.round(samples[frame] / frames(1)))).toEqual([
      0, 207, 306, 177, 176,
    ]);
  });

  it('ends a loop that has nothing in it', async () => {
    const errors = [];
    const audio = await renderSequence(['gone.wav'], {}, {inputs: 'autoplay loop', providers: [serving({})], errors});
    expect([audio.peak(), errors.length]).toEqual([0, 1]);
  });

  it('takes an item that is added into its loop', async () => {
    const steps = {1280: (song) => song.append(piece(1001, 1500))};
    const audio = await renderSequence([piece(0, 1001)], steps, {inputs: 'autoplay loop'});
    expectSamples(audio, (_, frame) => frames(frame < 1001 ? frame : (frame - 1001) % 1500), 1e-4);
  });

  it('keeps the order of files that load in another, and leaves out one that fails', async () => {
    const slow = () => new Promise((resolve) => setTimeout(() => resolve(new Response(wavOf(1000, () => 0.5))), 30));
    const providers = [serving({'a.wav': slow, 'b.wav': wavOf(1000, () => 0.25)})];
    const errors = [];
    const audio = await renderSequence(['a.wav', 'gone.wav', 'b.wav'], {}, {providers, errors});
    expectSamples(audio, (_, frame) => [0.5, 0.25][Math.floor(frame / 1000)] ?? 0, 0);
    expect(errors).toEqual(['waSequence: Cannot load gone.wav: the server answered 404.']);
  });

  it('places clips at given times, at their own volume', async () => {
    const source = steady(1000);
    const audio = await renderSequence([{source, at: frames(500)}, {source, at: frames(1000), volume: 0.5}, source]);
    expectSamples(audio, (_, n) => +(n >= 500 && n < 1500) + +(n >= 1000 && n < 2000) / 2 + +(n >= 2000 && n < 3000));
  });

  it('plays the clips of a sprite', async () => {
    const providers = [serving({'a.wav': wavOf(9600, frames)})];
    const state = {sprite: {src: 'a.wav', sprite: {a: [0, 50], b: [100, 50]}}};
    const inputs = 'autoplay [sprite]="sprite"';
    const audio = await renderSequence([{clip: 'b'}, {clip: 'a'}], {}, {inputs, state, providers});
    expectSamples(audio, (time, frame) => (frame < 2400 ? time + 0.1 : time - 0.05), 1e-7);
  });

  it('crosses with equal power', async () => {
    const side = (index) => bufferOf(2880, (_, channel) => +(channel === index), 2);
    const audio = await renderSequence([side(0), side(1)], {}, {inputs: 'autoplay crossfade="0.02"', channels: 2});
    expectSamples(audio, (_, n, right) => Math[right ? 'sin' : 'cos']((rise(n, 1920, 960) * Math.PI) / 2), 1e-3);
  });

  it('pauses, resumes and seeks across clips, and knows its position', async () => {
    const positions = [];
    const then = (action) => (song) => (action(song), positions.push(Math.round(song.position() * RATE)));
    const audio = await renderSequence(pieces(), {
      896: then((song) => song.pause()),
      1280: then((song) => song.play()),
      3200: then((song) => song.seek(frames(900))),
    });
    const second = (n) => frames(n - 384) * (rise(n, 1280) - rise(n, 3200));
    expectSamples(audio, (time, n) => time * (1 - rise(n, 896)) + second(n) + frames(n - 2300) * rise(n, 3200));
    expect(positions).toEqual([896, 896, 900]);
  });

  it('starts from a seek made beforehand, and from the top after a stop', async () => {
    const steps = {
      0: (song) => [song.seek(0.03), song.play()],
      1280: (song) => song.stop(),
      2560: (song) => song.play(),
    };
    const audio = await renderSequence(pieces(), steps, {inputs: ''});
    expectSamples(audio, (time, n) => (time + 0.03) * (1 - rise(n, 1280)) + frames(Math.max(0, n - 2560)));
  });

  it('changes rate and volume as it plays', async () => {
    const items = [piece(0, 2000), piece(2000, 20000)];
    const inputs = 'autoplay volume="0.5" [rate]="rate"';
    const audio = await renderSequence(items, {1280: {rate: 2}}, {inputs, state: {rate: 1}});
    expectSamples(audio, (time, n) => (time + frames(n - 1280) * rise(n, 1280)) / 2, RESAMPLED);
  });

  it('takes more while it plays, by append or by a longer list', async () => {
    const [a, b, c] = pieces();
    const audio = await renderSequence([a], {512: {items: [a, b]}, 1280: (song) => song.append(c)});
    expectSamples(audio, (time) => time, 1e-7);
  });

  it('crosses into a clip that is appended while the last one plays', async () => {
    const steps = {1280: (song) => song.append(steady(2880, 0))};
    const audio = await renderSequence([steady(2880)], steps, {inputs: 'autoplay crossfade="0.02"'});
    expectSamples(audio, (_, frame) => Math.cos((rise(frame, 1920, 960) * Math.PI) / 2), 1e-3);
  });

  it('waits for a sprite that is null at first', async () => {
    const items = [{source: piece(0, 9600), clip: 'all'}];
    const inputs = 'autoplay [sprite]="sprite"';
    const audio = await renderSequence(items, {0: {sprite: {all: [0, 0.2]}}}, {inputs, state: {sprite: null}});
    expectSamples(audio, (time) => time, 1e-7);
  });

  it('takes a new crossfade from its next play', async () => {
    const lengths = [];
    const steps = {128: {crossfade: 0.01}, 256: (song) => [song.stop(), song.play(), lengths.push(song.duration())]};
    await renderSequence([steady(), steady()], steps, {
      inputs: 'autoplay [crossfade]="crossfade"',
      state: {crossfade: 0},
    });
    expect(lengths).toEqual([expect.closeTo(0.39, 6)]);
  });

  it('is taken up where it is by a play during its fade-out', async () => {
    const audio = await renderSequence(pieces(), {640: (song) => song.fadeOut(0.05), 1280: (song) => song.play()});
    expectSamples(audio.slice(frames(1520)), (time) => time + frames(1520), 1e-7);
    expect(largestStep(audio)).toBeLessThan(1e-4);
  });

  it('starts over with a list that is another one', async () => {
    const audio = await renderSequence([steady()], {1280: {items: [steady(9600, 0.5)]}});
    expectSamples(audio, (_, frame) => 1 - rise(frame, 1280) + +(frame >= 1280) / 2);
  });

  it('ends once, with its whole duration', async () => {
    const seen = [];
    const inputs = `autoplay (started)="seen.push('started')" (ended)="seen.push(song.duration())"`;
    await renderSequence([steady(1200), steady(1200)], {}, {inputs, state: {seen}});
    await until(() => seen.length > 1);
    expect(seen).toEqual(['started', 0.05]);
  });
});
