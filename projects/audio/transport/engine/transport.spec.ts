import {clicks, clicksIn, flat, LOW_RATE, once, onsetsIn, renderSong} from '../transport.fixture';

const QUARTERS = clicks('x...');
const inBus = (song) => `<div #bus="Bus" waBus>${song}</div>`;

describe('waTransport', () => {
  it('puts every step on its sample, and does not drift', async () => {
    const audio = await renderSong('autoplay bpm="133"', QUARTERS, 20 * LOW_RATE);
    expect(clicksIn(audio)).toEqual(once(Array.from({length: 45}, (_, n) => Math.round((n * 60 * LOW_RATE) / 133))));
  });

  it('starts at a given time', async () => {
    const audio = await renderSong('', QUARTERS, 10_000, {0: (song) => song.play({when: 0.2})});
    expect(onsetsIn(audio)).toEqual([1600, 5600, 9600]);
  });

  it('plays the start of a loop once a round and its end never, at any tempo', async () => {
    for (const bpm of [97, 113.3, 140, 171]) {
      const inside = `<i [waSound]="click" [waPattern]="[0.25, 1, 0, 0.5]" every="1/12"></i>`;
      const audio = await renderSong(`autoplay bpm="${bpm}" loop [loopStart]="1 / 3" loopEnd="1"`, inside, 16_000);
      const step = (20 * LOW_RATE) / bpm;
      const rounds = Array.from({length: Math.ceil((16_000 / step - 1) / 2)}, (_, n) => Math.round(step * (1 + 2 * n)));
      expect(clicksIn(audio)).toEqual([[0, 0.25], ...once(rounds)]);
    }
  });

  it('loops one bar where it has no loopEnd', async () => {
    const audio = await renderSong('autoplay loop meter="3/8"', clicks('x.......'), 13_000);
    expect(onsetsIn(audio)).toEqual([0, 6000, 12_000]);
  });

  it('plays each step once after a stop and a start in mid-loop', async () => {
    const restart = (song) => (song.stop(), song.seek(0.5), song.play(), song.play());
    const audio = await renderSong('autoplay loop loopEnd="1"', clicks('x.'), 9000, {2560: restart});
    expect(clicksIn(audio)).toEqual(once([0, 2000, 2560, 4560, 6560, 8560]));
  });

  it('maps positions to time through each tempo that it has had', async () => {
    let times;
    const steps = {6400: {bpm: 60}, 12_800: (song) => (times = [1, 2, 3].map((at) => song.timeAt(at) * LOW_RATE))};
    const audio = await renderSong('autoplay [bpm]="bpm"', QUARTERS, 18_000, steps, {state: {bpm: 120}});
    expect(onsetsIn(audio)).toEqual([0, 4000, 9600, 17_600]);
    expect(times.map(Math.round)).toEqual([4000, 9600, 17_600]);
  });

  it('gives the time of the next beat, bar and round, and none while it rests', async () => {
    const seen = [];
    const look = (song) => seen.push([song.nextBeat(), song.nextBar(), song.timeAt(0.5), song.timeAt(9)]);
    const steps = {4480: look, 6400: (song) => (song.pause(), look(song))};
    await renderSong('autoplay meter="6/8" loop loopEnd="5"', '', 7000, steps);
    expect(seen).toEqual([[0.75, 1.5, 2.75, undefined], Array(4).fill(undefined)]);
  });

  it('counts 7/8 from 1 to 7', async () => {
    const seen = [];
    const look = (song) => seen.push(`${song.bar()}.${song.beat()}`);
    const steps = Object.fromEntries(Array.from({length: 9}, (_, n) => [2048 * n + 128, look]));
    await renderSong('autoplay meter="7/8"', '', 18_000, steps);
    expect(seen.join(' ')).toBe('1.1 1.2 1.3 1.4 1.5 1.6 1.7 2.1 2.2');
  });

  it('swings each pair alike, in a pattern of odd length too', async () => {
    const audio = await renderSong('autoplay swing="0.5"', clicks('xxx'), 8000);
    expect(onsetsIn(audio)).toEqual([0, 1250, 2000, 3250, 4000, 5250, 6000, 7250]);
  });

  it('neither loses nor doubles a step whose swing changes while it waits', async () => {
    const steps = {1152: {swing: 0}, 3200: {swing: 1}};
    const audio = await renderSong('autoplay [swing]="swing"', clicks('x'), 6500, steps, {state: {swing: 1}});
    expect(clicksIn(audio)).toEqual(once([0, 1500, 2000, 3000, 4000, 5500, 6000]));
  });

  it('plays a swung step that a start falls just before', async () => {
    const audio = await renderSong('swing="1"', clicks('.x'), 2000, {0: (song) => (song.seek(0.3), song.play())});
    expect(onsetsIn(audio)).toEqual([300]);
  });

  it('pauses, seeks and stops, and tells where it is', async () => {
    const seen = [];
    const after = (act) => (song, host) => {
      act(song);
      seen.push([song.playing(), +song.position().toFixed(6), host.ref('pattern').step()]);
    };
    const steps = {
      2560: after((song) => song.pause()),
      3840: after((song) => song.play()),
      6400: after((song) => song.seek(7.75)),
      8960: after((song) => song.stop()),
    };
    const audio = await renderSong('autoplay', clicks('x...', '#pattern="Pattern"'), 14_000, steps);
    expect(clicksIn(audio)).toEqual(once([0, 5280, 7400]));
    expect(seen).toEqual([
      [false, 0.64, 2],
      [true, 0.64, 2],
      [true, 7.75, 3],
      [false, 0, -1],
    ]);
  });

  it('holds a long sound during a pause, and goes on with it in step', async () => {
    const inside = `<i [waSound]="long" waPattern="x" every="4/1"></i>`;
    const steps = {1280: (song) => song.pause(), 2560: (song) => song.play({when: 0.4})};
    const {samples} = await renderSong('autoplay', inside, 6000, steps, {state: {long: flat(3000)}});
    expect([1270, 1400, 3190, 3300, 4910, 4930].map((frame) => Math.round(samples[frame]))).toEqual([1, 0, 0, 1, 1, 0]);
  });

  it('stops at a given time, and can then start afresh', async () => {
    const steps = {128: (song) => song.stop(1), 12_800: (song) => song.play()};
    expect(onsetsIn(await renderSong('autoplay', QUARTERS, 17_000, steps))).toEqual([0, 4000, 12_800, 16_800]);
  });

  it('runs beside another, and starts on its beat', async () => {
    const other = `<p #other="Transport" waTransport bpm="80"><i [waSound]="click" volume="0.5" waPattern="..x."></i></p>`;
    const steps = {1280: (song, host) => host.ref('other').play({when: song.nextBeat()})};
    const audio = await renderSong('autoplay', QUARTERS + other, 14_000, steps);
    expect(clicksIn(audio)).toEqual([...once([0, 4000]), [7000, 0.5], ...once([8000, 12_000]), [13_000, 0.5]]);
  });

  it('is paused, resumed and stopped by a bus around it', async () => {
    const steps = {
      2560: (_, host) => host.ref('bus').pause(),
      3840: (_, host) => host.ref('bus').resume(),
      10_240: (_, host) => host.ref('bus').stop(),
    };
    const audio = await renderSong('autoplay', QUARTERS, 24_000, steps, {around: inBus});
    expect(clicksIn(audio)).toEqual(once([0, 5280, 9280]));
  });

  it('fades out with a bus around it', async () => {
    const steps = {0: (_, host) => host.ref('bus').fadeOut(2)};
    const audio = await renderSong('autoplay', clicks('..x.'), 24_000, steps, {around: inBus});
    expect(clicksIn(audio)).toEqual([0.875, 0.625, 0.375, 0.125].map((level, n) => [2000 + 4000 * n, level]));
  });

  it('lets a long sound follow the fades of a bus, which began before it', async () => {
    const fade = (to, seconds) => (_, host) => host.ref('bus').fade(to, seconds);
    const steps = {0: fade(0, 0), 1280: fade(1, 1), 10_240: fade(0.5, 0.1)};
    const inside = '<i [waSound]="long" waPattern=".x......" every="1/4"></i>';
    const {samples} = await renderSong('autoplay', inside, 12_000, steps, {around: inBus, state: {long: flat(9000)}});
    expect([4000, 5280, 10_000, 11_500].map((frame) => +samples[frame].toFixed(3))).toEqual([0.34, 0.5, 1, 0.5]);
  });

  it('plays on when a play takes back a planned stop', async () => {
    const steps = {1280: (song) => song.stop(0.75), 2560: (song) => song.play()};
    expect(clicksIn(await renderSong('autoplay', QUARTERS, 13_000, steps))).toEqual(once([0, 4000, 8000, 12_000]));
  });

  it('takes null for each input, and plays what comes later', async () => {
    const nulls = (names) => names.map((name) => `[${name}]="null"`).join(' ');
    const inputs = `autoplay ${nulls(['bpm', 'meter', 'swing', 'loop', 'loopStart', 'loopEnd'])}`;
    const inside = `<i [waSound]="file" [sprite]="sprite" [waPattern]="steps" ${nulls(['every', 'from', 'until'])}></i>`;
    const steps = {128: {steps: ['a']}, 1280: {file: flat(8)}, 2560: {sprite: {a: [0, 0.125]}}};
    const audio = await renderSong(inputs, inside, 4500, steps, {state: {file: null, sprite: null, steps: null}});
    expect(clicksIn(audio)).toEqual(once([3000, 4000]));
  });

  it('reports a wrong input or call, and plays on as it was', async () => {
    const errors = [];
    const state = {bpm: 120, meter: '4/4', swing: 0, end: 2};
    const steps = {
      1280: {bpm: 0, meter: '4/5', swing: 2, end: 0},
      2560: (song) => (song.seek(NaN), song.stop(NaN), song.play({when: 'soon'})),
    };
    const inputs = 'autoplay [bpm]="bpm" [meter]="meter" [swing]="swing" loop [loopEnd]="end"';
    const audio = await renderSong(inputs, clicks('.x.......'), 10_000, steps, {state, errors});
    expect(onsetsIn(audio)).toEqual([1000, 9000]);
    expect(errors).toEqual([
      'waTransport: [bpm] cannot be 0. Use a number from 1 to 1000.',
      'waTransport: [meter] cannot be "4/5". Use a meter such as 3/4 or 7/8.',
      'waTransport: [swing] cannot be 2. Use a number from 0 to 1.',
      'waTransport: [loopEnd] cannot be 0. Use a position after loopStart, 0.',
      'waTransport: [seek] cannot be NaN. Use a finite number.',
      'waTransport: [when] cannot be NaN. Use a finite number.',
      'waTransport: [when] cannot be "soon". Use a finite number.',
    ]);
  });
});

describe('resume() of waTransport', () => {
  it('goes on after a pause, and does not start one that is stopped', async () => {
    const steps = {
      0: (song) => song.resume(),
      1280: (song) => song.play(),
      2560: (song) => song.pause(),
      5120: (song) => song.resume(),
    };
    expect(onsetsIn(await renderSong('', clicks('x'), 7000, steps))).toEqual([1280, 2280, 5840, 6840]);
  });
});

describe('seek() of waTransport', () => {
  it('takes a position below 0 for 0', async () => {
    const audio = await renderSong('autoplay', clicks('x.......'), 4000, {2560: (song) => song.seek(-4)});
    expect(onsetsIn(audio)).toEqual([0, 2560]);
  });
});
