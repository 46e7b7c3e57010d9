// The scheduler in real time, heard through all that uses it.
import {WebAudioInstrument} from 'ngx-audio-graph/instrument';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, largestStep, mount, one, OUT, RATE, sleep, until} from '../../testing/template.fixture';

describe('the scheduler in real time', () => {
  const live = useLiveContext();
  const GAP = RATE / 10;
  const click = (length = 100) => bufferOf(length, (frame) => +(frame < 100));
  const show = (template, state = {}) =>
    mount(template, {
      imports: [WebAudioPlayerModule, WebAudioInstrument],
      state: {click: click(), ...state},
      providers: live.providers,
    });
  const SOUND = '<i #it="Sound" [waSound]="click"></i>';
  const pass = (time) => until(() => live.context.currentTime > time);
  const freeze = (ms) => {
    for (const end = performance.now() + ms; performance.now() < end;);
  };
  const onsets = () => {
    const {samples} = live.heard();
    return [...samples.keys()].filter((frame) => samples[frame] > 0.5 && !(samples[frame - 1] > 0.5));
  };
  const gaps = () => onsets().flatMap((frame, index, all) => (index ? frame - all[index - 1] : []));
  /** On a sample, and a little ahead. */
  const shortly = () => Math.round((live.context.currentTime + 0.3) * RATE) / RATE;

  const COUNT = 25;
  const times = (start) => Array.from({length: COUNT}, (_, index) => start + index / 10);
  const PLANNERS = {
    plays: (start) => {
      const sound = show(SOUND).host.ref('it');
      for (const when of times(start)) sound.play({when});
    },
    starts: (start) => {
      const source = show(`<i #it="AudioNode" waAudioBufferSourceNode [buffer]="click">${OUT}</i>`).host.ref('it');
      for (const when of times(start)) source.start(when);
    },
    'the items of a sequence': (when) => {
      const items = Array(COUNT).fill(click(GAP));
      show('<i #it="Sequence" [waSequence]="items"></i>', {items}).host.ref('it').play({when});
    },
    'the notes of a score': (start) => {
      const instrument = show('<i #it="Instrument" [waInstrument]="{C4: click}"></i>').host.ref('it');
      instrument.schedule(
        start,
        times(0).map((time) => ({time, note: 60})),
      );
    },
  };

  for (const [name, plan] of Object.entries(PLANNERS)) {
    it(`keeps ${name} on their samples through stalls of half a second, with no timer and no frame`, async () => {
      // As in a hidden tab, at its worst. The test's own waits use the real timer.
      const {setTimeout: realTimer, setInterval, requestAnimationFrame} = globalThis;
      const wait = (ms) => new Promise((resolve) => realTimer(resolve, ms));
      const start = shortly() + 0.3;
      plan(start);
      await sleep(100);
      Object.assign(globalThis, {setTimeout: () => 0, setInterval: () => 0, requestAnimationFrame: () => 0});
      try {
        while (live.context.currentTime < start + COUNT / 10) {
          freeze(500);
          // In several turns: on a busy machine, one timer can fire before the events of the stall have been handled.
          for (let turn = 0; turn < 4; turn++) await wait(30);
        }
      } finally {
        Object.assign(globalThis, {setTimeout: realTimer, setInterval, requestAnimationFrame});
      }
      await live.record(0.1);
      expect(gaps()).toEqual(Array(COUNT - 1).fill(GAP));
    });
  }

  it('keeps the spacing of plays through a pause, to the sample', async () => {
    const sound = show(SOUND).host.ref('it');
    const start = shortly();
    for (const when of times(start).slice(0, 15)) sound.play({when});
    sound.pause();
    await pass(start + 0.5);
    sound.resume();
    await until(() => !sound.playing());
    await live.record(0.1);
    expect(gaps()).toEqual(Array(14).fill(GAP));
  });

  it('plays no burst after a long freeze, and lets a long sound join where it would be', async () => {
    const ruler = bufferOf(3 * RATE, (frame) => frame / RATE / 10);
    const {host} = show(`${SOUND}<i #long="Sound" [waSound]="ruler"></i>`, {ruler});
    const start = shortly();
    for (const when of times(start)) host.ref('it').play({when});
    host.ref('long').play({when: start + 1});
    // Firefox hands nodes to the audio thread only when the task is over.
    await sleep(50);
    freeze(2000);
    await pass(start + 2.7);
    const {samples} = live.heard();
    expect(live.heard().peak()).toBeLessThan(1.3);
    expect(gaps().filter((gap) => gap % GAP).length).toBeLessThan(3);
    expect(samples[onsets()[0] + 2.55 * RATE]).toBeCloseTo(0.155, 5);
  });

  it('tells of no note that a freeze has missed, and ramps an item in that joins after it', async () => {
    const notes = [];
    const {host} = show(
      `<i #keys="Instrument" [waInstrument]="{C4: silence}" release="0.01" (started)="notes.push($event.note)"></i>
      <i #list="Sequence" [waSequence]="items"></i>`,
      {
        notes,
        silence: bufferOf(20 * RATE, () => 0),
        items: [bufferOf(1.2 * RATE, () => 0), bufferOf(20 * RATE, () => 0.5)],
      },
    );
    await Promise.all([host.ref('keys').load(), host.ref('list').load()]);
    const start = live.context.currentTime;
    host.ref('list').play();
    host
      .ref('keys')
      .play(60, {when: start + 1.2})
      .stop(start + 1.25);
    host.ref('keys').play(62, {when: start + 1.3});
    freeze(1700);
    await live.hears(({samples}) => samples.every((sample) => sample === 0.5));
    await until(() => notes.length);
    expect(notes).toEqual([62]);
    expect(largestStep(live.heard())).toBeLessThan(0.25);
  });

  it('plays no burst after a pause that comes at the end of a freeze', async () => {
    const sound = show(SOUND).host.ref('it');
    for (const when of times(shortly())) sound.play({when});
    await sleep(50);
    freeze(2000);
    sound.pause();
    await sleep(50);
    const from = live.mark();
    sound.resume();
    await until(() => !sound.playing());
    await live.record(0.1);
    expect(live.heard(from).peak()).toBeCloseTo(1, 1);
  });

  it('has no node for what is far off, and none at all once that is cancelled', async () => {
    // Counts the sources that have been started and are still connected, at the browser's API.
    const sources = new Set();
    const classes = [AudioBufferSourceNode, ConstantSourceNode].map(({prototype}) => prototype);
    const real = classes.map((prototype) => Object.getOwnPropertyDescriptors(prototype));
    for (const prototype of classes) {
      const {start, disconnect} = prototype;
      prototype.start = function (...args) {
        sources.add(this);
        start.apply(this, args);
      };
      prototype.disconnect = function (...args) {
        sources.delete(this);
        disconnect.apply(this, args);
      };
    }
    try {
      const sound = show(SOUND).host.ref('it');
      for (let index = 0; index < 1000; index++) sound.play({when: 600 + index});
      sound.stop(5000);
      sound.pause();
      await sleep();
      const waiting = sources.size;
      sound.stop();
      await sleep();
      // The one is the scheduler's alarm.
      expect([waiting, sources.size]).toEqual([1, 0]);
    } finally {
      classes.forEach((prototype, index) => {
        delete prototype.start;
        delete prototype.disconnect;
        Object.defineProperties(prototype, real[index]);
      });
    }
  });

  it('takes dense curves one after another, and through a freeze, with no error', async () => {
    const curve = (to) => ({value: Float32Array.from({length: 30_001}, (_, n) => (to * n) / 30_000), duration: 3});
    const {set, errors, host} = show(`<i #it="AudioNode" waConstantSourceNode autoplay [offset]="value">${OUT}</i>`, {
      value: curve(1),
    });
    for (let round = 0; round < 10; round++) {
      set({value: curve(round % 2 ? 0.5 : 1)});
      if (round % 3 === 0) host.ref('it').start();
      await sleep(20);
    }
    freeze(1300);
    await live.hears(({samples}) => samples.every((sample) => Math.abs(sample - 0.5) < 1e-6));
    expect(errors).toEqual([]);
  });

  it('follows a dense curve beyond its look-ahead, and lets a ramp or a number take over', async () => {
    const value = {value: Float32Array.from({length: 100_001}, (_, n) => n / 100_000), duration: 10};
    const {set, errors} = show(one(`<i waGainNode gain="0" [gain]="value">${OUT}</i>`), {value});
    await live.hears((audio) => audio.peak() > 0.01);
    const from = live.mark();
    await live.hears((audio) => audio.peak() > 0.15);
    expect(largestStep(live.heard(from))).toBeLessThan(0.002);
    set({value: {value: 0, duration: 0.5, mode: 'linear'}});
    await live.hears((audio) => !audio.peak());
    expect(largestStep(live.heard(from))).toBeLessThan(0.02);
    set({value: {...value}});
    await live.hears((audio) => audio.peak() > 0.01);
    set({value: 0.75});
    await live.hears(({samples}) => samples.every((sample) => sample === 0.75));
    expect(errors).toEqual([]);
  });
});
