// Overload, in all that uses the scheduler. The page's clock is faked: each source that is started adds 1 ms to it.
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioTransportModule} from 'ngx-audio-graph/transport';
import {centsOff, imports} from '../../instrument/instrument.fixture';
import {oneZone, sine} from '../../instrument/sf2/sf2.fixture';
import {bend, midiOf, note} from '../../instrument/song/midi-file.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, mount, OUT, RATE, render, until} from '../../testing/template.fixture';

describe('the budget of the scheduler', () => {
  const live = useLiveContext();
  const ALL = [...imports, WebAudioPlayerModule, WebAudioTransportModule];
  const {start} = AudioBufferSourceNode.prototype;
  const {warn} = console;
  let started, warnings, msEach, heldTime;
  beforeEach(() => {
    [started, warnings, msEach] = [[], [], 1];
    AudioBufferSourceNode.prototype.start = function (when, ...rest) {
      started.push(when);
      start.call(this, when, ...rest);
    };
    // Apart from that it moves with the audio clock, and not during `startedBy`, so that a busy machine changes nothing.
    performance.now = () => started.length * msEach + (heldTime ?? live.context.currentTime) * 1000 + ++reads / 1e3;
    console.warn = (text) => warnings.push(text);
  });
  let reads = 0;
  afterEach(() => {
    AudioBufferSourceNode.prototype.start = start;
    console.warn = warn;
    delete performance.now;
  });

  const click = () => bufferOf(2, () => 0.01);
  async function show(template, state = {}) {
    const shown = mount(template, {imports: ALL, state: {click: click(), ...state}, providers: live.providers});
    const it = shown.host.ref('it');
    await it.load?.();
    return {...shown, it};
  }
  const showSong = (events) =>
    show('<i #it="MidiFile" [waMidiFile]="file" [soundfont]="bank" [rate]="rate"></i>', {
      file: midiOf([events]),
      bank: oneZone(sine()),
      rate: 1,
    });
  const many = (count, make) => Array.from({length: count}, (_, index) => make(index));
  const wall = (perSecond, seconds) =>
    many(perSecond * seconds, (n) =>
      note(Math.floor((n * 1000) / perSecond), 5, 30 + (n % 61), {channel: (n % 8) + 1, velocity: 20}),
    );
  const pass = (seconds, from = live.context.currentTime) => until(() => live.context.currentTime > from + seconds);
  /** How many sources some work starts, with the turn at the end of its task. */
  async function startedBy(work) {
    const before = started.length;
    heldTime = live.context.currentTime;
    work();
    await Promise.resolve();
    heldTime = undefined;
    return started.length - before;
  }
  const PATTERN = '<i [waSound]="click" waPattern="x" every="1/256"></i>';
  const TRANSPORT = `<div #it="Transport" waTransport bpm="1000">${PATTERN.repeat(2)}</div>`;

  const OVERLOADS = {
    'patterns at the highest tempo': async () => {
      const {it} = await show(TRANSPORT);
      return () => it.play();
    },
    'a song of 9,600 notes a second': async () => {
      const {it} = await showSong(wall(9600, 3));
      return () => it.play();
    },
    'a score of 9,600 notes a second': async () => {
      const {it} = await show('<i #it="Instrument" [waInstrument]="{C4: click}"></i>');
      const notes = many(3 * 9600, (n) => ({time: n / 9600, note: 60}));
      return () => it.schedule(0, notes);
    },
    'a loop of a sequence of two samples': async () => {
      const {it} = await show('<i #it="Sequence" [waSequence]="[click]" loop></i>');
      return () => it.play();
    },
    '5,000 plays in a second': async () => {
      const {it} = await show('<i #it="Sound" [waSound]="click"></i>');
      return (now = live.context.currentTime) => many(10_000, (n) => it.play({when: now + 0.1 + n / 5000}));
    },
    '5,000 starts in a second': async () => {
      const {it} = await show(`<i #it="AudioNode" waAudioBufferSourceNode [buffer]="click">${OUT}</i>`);
      return (now = live.context.currentTime) => many(10_000, (n) => it.start(now + 0.1 + n / 5000));
    },
  };

  for (const [name, prepare] of Object.entries(OVERLOADS)) {
    it(`thins out ${name}, keeps up with the clock, and says so once`, async () => {
      const play = await prepare();
      const from = live.context.currentTime;
      expect(await startedBy(play)).toBeLessThan(100);
      await until(() => started.some((when) => when > from + 1.5));
      expect(warnings).toEqual([expect.stringContaining('Too many sounds are due')]);
    });
  }

  it('gives up on a loop whose rounds are too short for the clock, and says so once', async () => {
    const {it} = await show('<i #it="Sequence" [waSequence]="[click]" loop rate="1e20"></i>');
    it.play();
    await pass(1.5);
    expect(warnings).toEqual([expect.stringContaining('Too many sounds are due')]);
  });

  it('leaves a sparse pattern whole beside patterns that it thins out', async () => {
    const sparse = '<i [waSound]="loud" waPattern="x" every="1/2"></i>';
    const {it} = await show(TRANSPORT.replace('</div>', `${sparse}</div>`), {loud: bufferOf(1, () => 1)});
    it.play();
    await pass(2);
    const {samples} = live.heard();
    const frames = [...samples.keys()].filter((frame) => samples[frame] > 0.5).slice(-10);
    expect(frames.map((frame) => frame - frames[0])).toEqual(many(10, (n) => Math.round(n * 0.12 * RATE)));
  });

  it('loses none of 600 notes a second that it has time for, and makes them less far ahead', async () => {
    msEach = 0;
    const {it} = await showSong(wall(600, 1));
    await startedBy(() => it.play());
    expect(started.filter((when) => when > live.context.currentTime).length).toBeLessThan(300);
    await until(() => !it.playing());
    expect(started.length).toBeGreaterThan(600 - 1);
  });

  it('makes few of the notes of 100 seeks in a task, and plays from the last', async () => {
    const chords = many(200, (n) =>
      many(8, (channel) => note(n * 2000, 2000, n < 150 ? 60 : 69, {channel: channel + 1})),
    );
    const {it} = await showSong(chords.flat());
    it.play();
    await pass(0.2);
    expect(await startedBy(() => many(101, (n) => it.seek(n * 3 + 0.1)))).toBeLessThan(100);
    await live.hears((audio) => audio.peak() > 0.02 && Math.abs(centsOff(audio, 69)) < 20);
    expect(it.position()).toBeGreaterThan(300);
    expect(warnings).toEqual([]);
  });

  it('keeps two sequences in step through 100 seeks in a task', async () => {
    const items = (sign) => many(50, () => bufferOf(RATE / 10, (frame) => (sign * frame) / RATE));
    const {it, host} = await show(
      '<i #it="Sequence" [waSequence]="up"></i><i #other="Sequence" [waSequence]="down"></i>',
      {
        up: items(1),
        down: items(-1),
      },
    );
    const both = [it, host.ref('other')];
    await both[1].load();
    const when = live.context.currentTime + 0.2;
    for (const one of both) one.play({when});
    await pass(0.3);
    expect(await startedBy(() => many(100, (n) => both.forEach((one) => one.seek(n / 77))))).toBeLessThan(100);
    await pass(0.3);
    expect((await live.record(0.2)).peak()).toBeLessThan(1e-6);
    both[1].stop();
    await live.hears((audio) => audio.peak() > 0.05);
  });

  it('makes few of the steps of 100 seeks of a transport, and plays from the last', async () => {
    const {it} = await show(`<div #it="Transport" waTransport><i [waSound]="click" waPattern="x"></i></div>`);
    it.play();
    await pass(0.2);
    expect(await startedBy(() => many(100, (n) => it.seek(n)))).toBeLessThan(100);
    expect(started).toContain(it.timeAt(99));
    expect(warnings).toEqual([]);
  });

  it('ends a wall of bends where the last one leaves the note', async () => {
    performance.now = () => live.context.currentTime * 1000 + ++reads / 10;
    const bends = many(20_000, (n) => bend(Math.floor(n / 100), n % 4000));
    const {it} = await showSong([note(0, 100_000, 67), ...bends, bend(200, 8191)]);
    it.play();
    await live.hears((audio) => audio.peak() > 0.02 && Math.abs(centsOff(audio, 69)) < 20);
    expect(warnings.length).toBe(1);
  });

  it('leaves nothing out of an offline render', async () => {
    const audio = await render(TRANSPORT.replace('bpm', 'autoplay bpm'), {
      imports: ALL,
      state: {click: bufferOf(1, () => 0.25)},
      seconds: 1.5,
    });
    expect([audio.samples.filter((sample) => sample === 0.5).length, warnings]).toEqual([1600, []]);
  });
});
