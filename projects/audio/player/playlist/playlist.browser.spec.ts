import {itUnless, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, RATE, until} from '../../testing/template.fixture';
import {fast, hurried, lineTo, silence, tone, usePlayedElements} from '../stream/stream.fixture';
import {mountPlaylist, toneFile} from './playlist.fixture';

describe('a playlist that plays', () => {
  const live = useLiveContext();
  const played = usePlayedElements();
  const show = (...args) => mountPlaylist(live, ...args);
  const hears = (hertz) => live.hears(tone(hertz));
  let a, b, c, short, other;
  beforeAll(async () => {
    [a, b, c] = await Promise.all([400, 600, 800].map((hertz) => toneFile(hertz, 30)));
    [short, other] = await Promise.all([400, 600].map((hertz) => toneFile(hertz, 1.5)));
  });

  it('streams each track in turn, one URL twice too, and ends at the top', async () => {
    const {list, log, errors} = show([short, short, {source: other, title: 'Last'}], 'autoplay');
    await hears(400);
    await hears(600);
    expect([list.track().title, list.playing()]).toEqual(['Last', true]);
    await until(() => log.includes('ended') && log.at(-1) === 0);
    expect([log, errors, list.playing(), list.position()]).toEqual([[0, 'started', 1, 2, 'ended', 0], [], false, 0]);
    await live.hears(silence);
  });

  it('stays paused through next, previous and seek', async () => {
    const {list} = show([a, b, c], 'autoplay');
    await hears(400);
    list.pause();
    await live.hears(silence);
    list.next();
    list.next();
    list.previous();
    list.seek(10);
    await until(() => list.duration() === 30);
    expect([list.index(), list.playing(), list.position(), (await live.record(0.3)).peak()]).toEqual([1, false, 10, 0]);
    list.play();
    await hears(600);
    await until(() => list.position() > 10 && list.buffered() > 10 && !list.buffering());
    list.previous();
    expect([list.index(), list.position() < 1]).toEqual([1, true]);
    list.play(2);
    await hears(800);
    list.next();
    expect([list.index(), list.playing()]).toEqual([0, false]);
  });

  it('reports a broken track once, at its turn, and passes it in either direction', async () => {
    const {list, errors} = show([a, '/gone.mp3', {title: 'None'}, b], 'autoplay');
    await hears(400);
    expect(errors).toEqual([]);
    list.next();
    await hears(600);
    expect([list.index(), errors]).toEqual([
      3,
      [expect.stringMatching(/^waPlaylist: .*gone\.mp3.*404/), expect.stringContaining('{"title":"None"}. Give it a')],
    ]);
    list.seek(0);
    list.previous();
    await hears(400);
  });

  for (const gapless of [false, true]) {
    it(`is still at a broken track when it reports it, and stays there if it is paused then (gapless: ${gapless})`, async () => {
      const {list} = show([a, '/gone.mp3', b], gapless ? 'gapless' : '');
      const reportedAt = [];
      list.error.subscribe(() => reportedAt.push(list.index()) === 1 && list.pause());
      list.play(1);
      await until(() => reportedAt.length);
      await live.record(0.2);
      expect([list.index(), list.playing()]).toEqual([1, false]);
      list.play();
      await hears(600);
      expect(reportedAt).toEqual([1, 1]);
    });
  }

  it('reports a broken track once though it was paused while that loaded', async () => {
    const {list, errors} = show(['/gone.mp3', b]);
    list.play();
    list.pause();
    await live.record(0.3);
    list.play();
    await hears(600);
    expect(errors.length).toBe(1);
  });

  it('ends when it is played from the very end of its last track', async () => {
    const {list, log, errors} = show([a], 'autoplay');
    await hears(400);
    list.pause();
    list.seek(30);
    list.play();
    await until(() => log.includes('ended'));
    expect([list.playing(), list.position(), errors]).toEqual([false, 0, []]);
  });

  it('does not repeat a track that was taken off the list', async () => {
    const {list, set} = show([short, b], 'repeat="one" autoplay');
    await hears(400);
    set({tracks: [b]});
    await hears(600);
    expect(list.index()).toBe(0);
  });

  it('stops when all its tracks are broken, or 20 in a row', async () => {
    for (const count of [3, 100]) {
      const tracks = Array.from({length: count}, (_, index) => `/gone-${index}.mp3`);
      const {log, errors} = show(tracks, 'autoplay repeat="all"');
      await until(() => log.includes('stopped'));
      expect(errors.length).toBe(Math.min(count, 20));
    }
  });

  it('plays on through edits, and gives way to another list', async () => {
    const {list, set, log} = show([a, b], 'autoplay');
    await until(() => list.position() > 0.5);
    for (const [tracks, index] of [
      [[c, {source: a, title: 'Dawn'}, b], 1],
      [[c, b], -1],
    ]) {
      set({tracks});
      expect([list.index(), list.track().title, list.position() > 0.5]).toEqual([index, 'Dawn', true]);
      await hears(400);
    }
    list.next();
    await hears(600);
    set({tracks: [a]});
    await hears(400);
    expect(log.filter((entry) => typeof entry === 'string')).toEqual(['started']);
    set({tracks: []});
    await live.hears(silence);
    expect([list.playing(), list.track(), list.duration()]).toEqual([false, undefined, 0]);
  });

  it('asks for only this track and the next of 10,000, and lets go of both', async () => {
    const lines = Array.from({length: 10_000}, () => lineTo({file: a}));
    const {list, fixture} = show(lines.map(({url}) => url));
    const asked = () => Promise.all(lines.slice(0, 3).map(async (line) => !!(await line.requests())));
    await until(() => list.duration());
    expect(await asked()).toEqual([true, false, false]);
    list.play();
    await until(async () => (await asked())[1]);
    await hears(400);
    expect(await asked()).toEqual([true, true, false]);
    fixture.destroy();
    await Promise.all([lines[0].closed(), lines[1].closed()]);
    await until(() => played().every((element) => !element.hasAttribute('src')));
  });

  it('crosses over with equal power', async () => {
    // Decoded tracks keep to the clock, and so show the curves: the first falls from 1, and the second rises to -1.
    const {list, log} = show([bufferOf(2 * RATE, () => 1), bufferOf(2 * RATE, () => -1)], 'crossfade="0.8"');
    const mark = live.mark();
    list.play();
    await until(() => log.includes('ended'));
    const {samples} = live.heard(mark);
    const [from, to] = [samples.findLastIndex((x) => x > 0.999), samples.findIndex((x) => x < -0.999)];
    const end = samples.findIndex(Boolean) + 2 * RATE;
    // It lasts as long as was asked, and up to the end of the first track.
    for (const frame of [to, end]) expect(Math.abs((frame - from) / RATE - 0.8)).toBeLessThan(0.15);
    for (const part of [0.25, 0.5, 0.75]) {
      const angle = (part * Math.PI) / 2;
      expect(samples[Math.round(from + part * (to - from))]).toBeCloseTo(Math.cos(angle) - Math.sin(angle), 1);
    }
  });

  it('overlaps two streams, and leaves one of them at a pause', async () => {
    const {list} = show([a, b], 'crossfade="4" autoplay');
    await hears(400);
    list.seek(25.5);
    // Two sines at equal power reach 0.7 together.
    await live.hears((audio) => audio.peak() > 0.62);
    expect(list.index()).toBe(1);
    list.pause();
    await live.hears(silence);
    list.play();
    await hears(600);
    expect(played().filter((element) => !element.paused).length).toBe(1);
  });

  itUnless(WEBKIT_GTK.stallsInLoop, 'repeats one track or all', async () => {
    const {list, set, log} = show([short, other], '[repeat]="repeat" autoplay', {repeat: 'one'});
    await hears(400);
    await live.record(2);
    expect([list.index(), list.playing()]).toEqual([0, true]);
    set({repeat: 'all'});
    await until(() => log.length >= 5);
    expect(log.slice(0, 5)).toEqual([0, 'started', 1, 0, 1]);
  });

  itUnless(WEBKIT_GTK.ignoresRate, 'keeps the pitch at another rate', async () => {
    const {list} = show([a, b], 'rate="2" autoplay');
    list.next();
    await hears(600);
    await until(async () => {
      const [place, time] = [list.position(), live.context.currentTime];
      await live.record(0.6);
      return (list.position() - place) / (live.context.currentTime - time) > 1.6;
    });
  });

  it('is one voice to its bus, whose fades and stops last across tracks', async () => {
    const {list, bus, log} = show([a, b, c], 'autoplay');
    await hears(400);
    bus.fade(0.5, 0);
    list.next();
    await live.hears((audio) => tone(600)(audio) && Math.abs(audio.peak() - 0.25) < 0.01);
    bus.pause();
    expect([list.playing(), bus.playing()]).toEqual([false, false]);
    bus.resume();
    list.stop(live.context.currentTime + 0.5);
    list.next();
    await until(() => log.includes('stopped'));
    await live.hears(silence);
    expect([list.index(), list.position()]).toEqual([2, 0]);
  });

  it('follows a pause and a start from outside', async () => {
    const {list} = show([a, b], 'autoplay');
    await hears(400);
    played()[0].pause();
    await until(() => !list.playing());
    await live.hears(silence);
    void played()[0].play().catch(String);
    await until(() => list.playing());
    await hears(400);
  });

  it('pauses in place when its connection is lost for good', async () => {
    const line = lineTo({file: a, speed: 16 * RATE, burst: 8 * RATE});
    const {list, errors} = show([line.url, b], `autoplay ${fast(4)}`);
    await until(() => list.position() > 1.5 && !list.buffering());
    await hurried(20, () => line.set('down').then(() => until(() => errors.length)));
    const place = list.position();
    expect([list.playing(), list.index(), place > 1]).toEqual([false, 0, true]);
    await line.set('up');
    list.play();
    await until(() => (expect(list.position()).toBeGreaterThan(place - 0.1), list.position() > place + 0.5));
  });
});
