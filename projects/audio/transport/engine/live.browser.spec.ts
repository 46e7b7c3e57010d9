import {FIREFOX, itUnless} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {mount, RATE, serving, slowFile, until, wavOf} from '../../testing/template.fixture';
import {clicksIn, flat, imports} from '../transport.fixture';

/** A sixteenth at 120 bpm. */
const STEP = RATE / 8;

describe('a transport in real time', () => {
  const live = useLiveContext();
  const show = (inputs, state, providers = []) => {
    const told = [];
    const template = `<div #song="Transport" waTransport ${inputs}>
      <i #pattern="Pattern" [waSound]="click" [waPattern]="steps" (due)="tell($event)"></i></div>`;
    const tell = (event) => told.push({...event, at: live.context.currentTime});
    state = {click: flat(1, 1, RATE), steps: 'x', tell, ...state};
    const shown = mount(template, {imports, state, providers: [...live.providers, ...providers]});
    return {...shown, told, song: shown.host.ref('song')};
  };
  const heardClicks = async (count) => {
    await until(async () => (await live.record(0.2), clicksIn(live.heard()).length >= count));
    const all = clicksIn(live.heard()).slice(0, count);
    return all.map(([frame, level]) => [frame - all[0][0], level]);
  };

  it('loses nothing to a stall of half a second, or to a tab with no frames and no timers', async () => {
    const {song, told, host} = show('');
    // Compiling the template takes long, and Firefox's clock stands still within a task.
    await live.record(0.05);
    song.play();
    await until(() => told.length);
    const {setTimeout: timer, setInterval: interval, requestAnimationFrame: frame} = window;
    Object.assign(window, {setTimeout: () => 0, setInterval: () => 0, requestAnimationFrame: () => 0});
    try {
      for (const end = performance.now() + 500; performance.now() < end;);
      while (told.length < 12) await new Promise((resolve) => timer(resolve, 50));
    } finally {
      Object.assign(window, {setTimeout: timer, setInterval: interval, requestAnimationFrame: frame});
    }
    expect(await heardClicks(12)).toEqual(Array.from({length: 12}, (_, n) => [n * STEP, 1]));
    expect(told.slice(0, 12).map(({when}) => Math.round((when - told[0].when) * 8))).toEqual([...Array(12).keys()]);
    expect([song.position() > 2, host.ref('pattern').step()]).toEqual([true, 0]);
  });

  it('plays an edit and a new tempo within 0.1 s, and tells of each step once as it is then heard', async () => {
    const {told, set} = show('autoplay [bpm]="bpm"', {bpm: 120});
    await until(() => told.length >= 2);
    set({steps: [0.5]});
    await Promise.resolve();
    const editedAt = live.context.currentTime;
    await until(() => told.length >= 5);
    set({bpm: 240});
    await until(() => told.length >= 12);
    const frames = told.slice(0, 12).map(({when, value}) => [Math.round((when - told[0].when) * RATE), +value]);
    expect(await heardClicks(12)).toEqual(frames);
    expect(told.filter(({when, value}) => when > editedAt + 0.1 && value !== 0.5)).toEqual([]);
    expect(told.filter(({when, at}) => when - at > 0.1)).toEqual([]);
    const gaps = frames.slice(1).map(([frame], index) => frame - frames[index][0]);
    expect(gaps.filter((gap) => gap > STEP + 1 || gap < STEP / 2 - 1)).toEqual([]);
    expect(Math.abs(gaps.at(-1) - STEP / 2)).toBeLessThan(2);
  });

  itUnless(
    FIREFOX.defersChanges,
    'doubles no step where the page stalls in the middle of a change of tempo',
    async () => {
      const template = `<div waTransport autoplay [bpm]="bpm"><i #slow="Sound" [waSound]="click" volume="0" waPattern="x"></i>
      <i [waSound]="click" [waPattern]="levels"></i></div>`;
      const levels = Array.from({length: 100}, (_, n) => (n + 1) / 100);
      const state = {bpm: 300, click: flat(1, 1, RATE), levels};
      const {host, set} = mount(template, {imports, state, providers: live.providers});
      await heardClicks(2);
      // As when there are hundreds of patterns before the second.
      const slow = host.ref('slow');
      slow.play = (...what) => {
        delete slow.play;
        for (const end = performance.now() + 400; performance.now() < end;);
        return slow.play(...what);
      };
      set({bpm: 150});
      const heard = await heardClicks(clicksIn(live.heard()).length + 16);
      expect(heard.map(([, level]) => level)).toEqual(levels.slice(0, heard.length));
    },
  );

  it('waits for a locked context and for its file, and then plays from its first step', async () => {
    const file = slowFile(wavOf(1, () => 1));
    await live.context.suspend();
    const {song, errors} = show('autoplay', {click: 'a.wav', steps: [0.25, 0.5, 1]}, [serving({'a.wav': file})]);
    await live.context.resume();
    await live.record(0.1);
    expect(song.playing()).toBe(false);
    await live.context.suspend();
    file.send();
    await live.context.resume();
    expect(await heardClicks(3)).toEqual([0.25, 0.5, 1].map((level, n) => [n * STEP, level]));
    expect(errors).toEqual([]);
  });

  it('tells the position that is heard, behind the latency of the output', async () => {
    // The device is faked: one that is half a second away. Firefox on Linux must not be asked, as that can hang it.
    const mayHang = /Linux.*Firefox/.test(navigator.userAgent);
    const get = () => {
      if (mayHang) throw new Error('The page hangs.');
      return 0.5;
    };
    Object.defineProperty(live.context, 'outputLatency', {get});
    const {song} = show('', {steps: ''});
    song.play();
    const start = song.timeAt(0);
    await until(() => song.position() > 0);
    expect(live.context.currentTime - start).toBeGreaterThan(mayHang ? 0.04 : 0.5);
  });
});
