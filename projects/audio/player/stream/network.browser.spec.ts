import {itUnless, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {RATE, until} from '../../testing/template.fixture';
import {mountPlayer} from '../player.fixture';
import {
  fast,
  hurried,
  lineTo,
  mountStream,
  put,
  silence,
  sounding,
  steps,
  tone,
  usePlayedElements,
} from './stream.fixture';

/** Bytes in a second of `steps`. */
const SECOND = RATE * 4;

describe('a stream on a bad network', () => {
  const live = useLiveContext();
  const stream = (line, inputs = 'stream') => mountStream(live, line.url, inputs);
  const played = usePlayedElements();
  let file;
  beforeAll(async () => (file = await put('/long-steps.wav', steps(60))));
  const slowLine = (options) => lineTo({file, speed: 4 * SECOND, burst: 2 * SECOND, ...options});
  /** Never far ahead, since Firefox plays out all that it has before it misses the network. */
  const scantLine = (options) => slowLine({speed: SECOND / 2, burst: 4 * SECOND, ...options});

  /** Plays fast, so that it soon runs out of data. */
  async function playUntilDry(line, state) {
    const page = stream(line, `stream ${fast(4)}`);
    const voice = page.sound.play();
    // WebKitGTK is at 1 s at once, and may stand still there for a while.
    await until(() => voice.position() > 1.5 && !voice.buffering());
    await line.set(state);
    await until(async () => voice.buffering() && silence(await live.record(0.3)) && voice.buffering());
    return {...page, voice, place: voice.position()};
  }

  it('waits through a silent server, and says so', async function () {
    this.timeout(60_000);
    const line = slowLine({redirect: ''});
    const {sound, voice, errors} = await playUntilDry(line, 'stall');
    let place;
    do {
      place = voice.position();
      await live.record(5.5);
    } while (WEBKIT_GTK.keepsUnplayed && voice.position() > place + 0.1);
    expect([voice.state(), sound.buffering(), errors]).toEqual(['playing', true, []]);
    expect(sound.position()).toBeCloseTo(place, 0);
    await line.set('up');
    await until(() => voice.position() > place + 1 && !sound.buffering() && sound.buffered() > voice.position());
  });

  itUnless(WEBKIT_GTK.keepsUnplayed, 'has little left in its buffer while it waits', async function () {
    this.timeout(60_000);
    const {sound, place} = await playUntilDry(slowLine(), 'stall');
    expect(sound.buffered()).toBeLessThan(place + 3);
  });

  // Firefox's element then has all of the length that it knows, and says that it is ready.
  it('keeps the connection of a response with no length that runs dry', async () => {
    const line = lineTo({file: '/buzz.mp3', noRanges: '', noLength: '', speed: 3000, burst: 50_000});
    const {voice, place} = await playUntilDry(line, 'stall');
    const requests = await line.requests();
    await live.record(2.5);
    await line.set('fast');
    await until(() => voice.position() > place + 1);
    expect(await line.requests()).toBe(requests);
  });

  // Chromium's element then stands still with all that it needs.
  it('keeps the connection of a stream whose output leads nowhere', async () => {
    const line = slowLine({burst: 10 * SECOND});
    const template = `<div #sound="Sound" [waSound]="url" stream><i waGainNode></i></div>`;
    const {host} = mountPlayer(template, {state: {url: line.url}, providers: live.providers});
    const voice = host.ref('sound').play();
    await until(() => voice.position() > 0.1);
    let loads = 0;
    played()[0].addEventListener('loadstart', () => loads++);
    await live.record(3.5);
    expect([voice.state(), loads]).toEqual(['playing', 0]);
  });

  for (const [server, options, exception] of [
    ['ranges', {}],
    ['no ranges', {noRanges: ''}, WEBKIT_GTK.needsRanges],
  ]) {
    itUnless(exception, `goes on in place after a broken connection to a server with ${server}`, async () => {
      const line = scantLine({...options, file: await put('/steps.wav', steps(20))});
      let page;
      await hurried(4, async () => {
        const {voice, place} = (page = await playUntilDry(line, 'down'));
        await line.set('fast');
        await until(() => (expect(voice.position()).toBeGreaterThan(place - 0.1), voice.position() > place + 1));
      });
      expect([page.voice.state(), page.errors]).toEqual(['playing', []]);
    });
  }

  it('plays as much of what it has as a plain element when the network goes, and goes on in place', async () => {
    const line = slowLine({speed: SECOND / 10, burst: 8 * SECOND});
    const {sound, errors} = stream(line, `stream ${fast(4)}`);
    const voice = sound.play();
    await until(() => voice.position() > 0.5 && voice.buffered() > 6);
    const plain = Object.assign(new Audio(`${line.url}&plain`), {playbackRate: voice.rate, volume: 0});
    await plain.play();
    // WebKitGTK may miss the cut, and then the stream connects again only after its longest silence.
    await hurried(4, async () => {
      await line.set('down');
      await until(async () => {
        const times = `${[plain.currentTime, voice.position()]}`;
        await live.record(0.5);
        return voice.buffering() && times === `${[plain.currentTime, voice.position()]}`;
      });
      // Firefox plays on to the end of its data. Chromium drops that.
      expect(voice.position()).toBeGreaterThan(plain.currentTime - 3);
      plain.removeAttribute('src');
      plain.load();
      await line.set('fast');
      const place = voice.position();
      await until(() => voice.position() > place + 2);
    });
    expect([voice.state(), voice.position() < 30, sound.duration(), errors]).toEqual(['playing', true, 60, []]);
  });

  it('follows a pause from outside after the network has gone', async () => {
    const line = slowLine({speed: SECOND / 10, burst: 20 * SECOND});
    const voice = stream(line).sound.play();
    await until(() => voice.position() > 0.2 && voice.buffered() > 10);
    await line.set('down');
    await live.record(1);
    await line.set('up');
    const place = voice.position();
    await until(() => voice.position() > place + 0.5);
    played()[0].pause();
    await until(() => voice.state() === 'paused');
    await live.hears(silence);
    voice.resume();
    await until(() => voice.position() > place + 1.5);
  });

  it('gives up after growing pauses, and keeps its place for the next play', async () => {
    const line = scantLine();
    const {sound, errors} = stream(line, `stream ${fast(4)}`);
    const voice = sound.play({offset: 10});
    await until(() => voice.position() > 11);
    const delays = await hurried(20, () => line.set('down').then(() => voice.finished));
    expect(delays.filter((delay) => delay < 20).slice(-8)).toEqual([0.5, 1, 2, 4, 8, 15, 15, 15]);
    expect([voice.state(), errors]).toEqual([
      'stopped',
      [`waSound: Cannot play ${line.url}: the connection was lost.`],
    ]);
    const place = voice.position();
    expect([place > 11, place < 59, sound.position()]).toEqual([true, true, place]);
    await line.set('up');
    const next = sound.play();
    expect(next.position()).toBe(place);
    await until(() => next.position() > place + 0.5);
  });

  it('keeps that place for the whole file, and not for a clip', async () => {
    const line = scantLine();
    const {sound} = stream(line, `stream ${fast(4)}`);
    const voice = sound.play({offset: 10});
    await until(() => voice.position() > 11);
    await hurried(40, () => line.set('down').then(() => voice.finished));
    await line.set('up');
    const clip = sound.play({start: 1, end: 3});
    expect([clip.state(), clip.position() < 1]).toEqual(['playing', true]);
    clip.stop();
    expect(sound.position()).toBe(voice.position());
  });

  it('tries again at once, and with all its tries, after a pause', async () => {
    const line = scantLine();
    const {sound} = stream(line, `stream ${fast(4)}`);
    const voice = sound.play();
    await until(() => voice.position() > 1);
    const delays = await hurried(40, async (delays) => {
      await line.set('down');
      await until(() => delays.includes(8));
      voice.pause();
      await live.record(0.1);
      voice.resume();
      await voice.finished;
    });
    const pauses = delays.filter((delay) => delay < 20);
    expect(pauses.slice(pauses.indexOf(8) + 1).slice(-8)).toEqual([0.5, 1, 2, 4, 8, 15, 15, 15]);
  });

  it('says what it has of the place that it was moved to during a pause', async () => {
    const voice = stream(slowLine()).sound.play();
    await live.hears(sounding);
    voice.pause();
    await live.hears(silence);
    voice.seek(55);
    expect(voice.buffered()).toBe(55);
    voice.seek(0.1);
    expect(voice.buffered()).toBeGreaterThan(0.1);
  });

  itUnless(WEBKIT_GTK.needsRanges, 'refuses a seek in over 256 MB with no ranges, and plays on', async () => {
    const size = 257e6;
    const wav = new DataView(steps(20));
    wav.setUint32(4, size - 8, true);
    wav.setUint32(40, size - 44, true);
    const line = slowLine({file: await put('/top-of-large.wav', wav), size, noRanges: ''});
    const {sound, errors} = stream(line);
    const voice = sound.play();
    await live.hears(sounding);
    voice.seek(1000);
    const place = voice.position();
    await until(() => voice.position() > place + 0.3);
    expect([voice.state(), place < 20]).toEqual(['playing', true]);
    voice.stop();
    await sound.play({offset: 1000}).finished;
    expect(errors).toEqual(Array(2).fill(expect.stringContaining('Range requests, or a file under 256 MB')));
    await line.closed();
  });

  itUnless(WEBKIT_GTK.needsRanges, 'closes the download for an offset at a stop', async () => {
    const line = slowLine({noRanges: '', speed: SECOND / 2});
    const {sound, errors} = stream(line);
    await sound.load();
    const requests = await line.requests();
    const voice = sound.play({offset: 50});
    await until(async () => (await line.requests()) >= requests + 2);
    expect([voice.buffering(), voice.position()]).toEqual([true, 50]);
    voice.stop();
    await line.closed();
    expect(errors).toEqual([]);
  });

  itUnless(WEBKIT_GTK.needsRanges, 'resumes in place and seeks with no ranges', async () => {
    const line = lineTo({file: await put('/steps.wav', steps(20)), noRanges: '', speed: 10 * SECOND});
    const {sound, errors} = stream(line);
    const voice = sound.play();
    await until(() => voice.position() > 1);
    voice.pause();
    await live.hears(silence);
    const [place, requests] = [voice.position(), await line.requests()];
    voice.resume();
    await live.hears(sounding);
    expect([voice.position() >= place, await line.requests()]).toEqual([true, requests]);
    voice.seek(18);
    await until(() => !voice.buffering() && voice.position() > 18);
    await live.hears(tone(4000));
    expect(errors).toEqual([]);
  });

  for (const inputs of ['stream', 'stream="file"']) {
    async function pauseAndPlayToEnd() {
      const line = lineTo({file: '/buzz.mp3', noRanges: '', noLength: '', speed: 30_000, burst: 60_000});
      const {sound, errors} = stream(line, `${inputs} ${fast(3)}`);
      const voice = sound.play();
      await until(() => voice.position() > 0.5);
      voice.pause();
      await live.hears(silence);
      const requests = await line.requests();
      voice.resume();
      await voice.finished;
      expect([voice.state(), errors, await line.requests()]).toEqual(['ended', [], requests]);
      return {sound, voice};
    }

    it(`resumes and ends a slow file with no length, under ${inputs}`, pauseAndPlayToEnd);

    itUnless(WEBKIT_GTK.jumpsInTime, `then knows its length, under ${inputs}`, async () => {
      const {sound, voice} = await pauseAndPlayToEnd();
      for (const time of [voice.position(), sound.duration()]) expect(Math.abs(time - 8)).toBeLessThan(0.5);
    });
  }

  for (const [server, options, exception] of [
    ['no ranges', {}],
    ['no length either', {noLength: ''}, WEBKIT_GTK.failsSeek],
  ]) {
    itUnless(exception, `starts at an offset with ${server}`, async () => {
      const line = lineTo({file: await put('/short.wav', steps(4)), noRanges: '', speed: 1.5 * SECOND, ...options});
      const voice = stream(line).sound.play({offset: 2});
      await live.hears(tone(1000));
      await voice.finished;
      expect(live.heard().samples.filter((sample) => sample).length).toBeLessThan(2.5 * RATE);
    });
  }

  itUnless(WEBKIT_GTK.failsSeek, 'starts at an offset beyond what has come of a file with no length', async () => {
    const line = lineTo({file: '/buzz.mp3', noRanges: '', noLength: '', speed: 12_000, burst: 40_000});
    const {sound, errors} = stream(line, 'stream="file"');
    await sound.load();
    const voice = sound.play({offset: 6});
    await live.record(1);
    await line.set('fast');
    await until(() => (expect(voice.position()).toBeGreaterThan(5.9), voice.position() > 6.3));
    await live.hears(sounding);
    expect(errors).toEqual([]);
  });

  it('starts an MP3 at an offset with no ranges', async () => {
    const {sound, errors} = stream(lineTo({file: '/buzz.mp3', noRanges: ''}));
    const voice = sound.play({offset: 4});
    await live.hears(sounding);
    expect([voice.position() > 3.9, errors]).toEqual([true, []]);
  });

  it('takes one connection for stream="live", refuses a seek, and hangs up at a pause', async () => {
    const line = lineTo({});
    const {sound, errors} = mountStream(live, ['/gone.mp3', line.url], 'stream="live"');
    const voice = sound.play();
    await live.hears(sounding);
    expect([await line.requests(), sound.duration()]).toEqual([1, Infinity]);
    sound.seek(100);
    expect([voice.position() < 100, errors]).toEqual([true, [expect.stringContaining('Live radio cannot seek')]]);
    voice.pause();
    await line.closed();
  });

  it('names why a wrong address of stream="live" cannot be played', async () => {
    const {sound, errors} = mountStream(live, '/gone.mp3', 'stream="live"');
    await sound.play().finished;
    expect(errors).toEqual([expect.stringMatching(/^waSound: .*the server answered 404/)]);
  });

  it('goes on to the next alternative of stream="live" where one never answers', async () => {
    const mute = lineTo({});
    await mute.set('stall');
    const {sound, errors} = mountStream(live, [mute.url, lineTo({}).url], 'stream="live"');
    await hurried(10, () => (sound.play(), live.hears(sounding)));
    expect(errors).toEqual([]);
  });

  itUnless(WEBKIT_GTK.endsAtCut, 'reports radio that stays away', async () => {
    const line = lineTo({});
    const {sound, errors} = stream(line, `stream ${fast(8)}`);
    const voice = sound.play();
    await live.hears(sounding);
    await hurried(40, () => line.set('down').then(() => voice.finished));
    expect([voice.state(), sound.position()]).toEqual(['stopped', 0]);
    expect(errors).toEqual([`waSound: Cannot play ${line.url}: the connection was lost.`]);
  });

  it('ends where a response that may be a file or radio comes to a proper end', async () => {
    const line = lineTo({});
    const {sound, errors} = stream(line, `stream ${fast(8)}`);
    const voice = sound.play();
    await live.hears(sounding);
    await line.set('close');
    await voice.finished;
    expect([voice.state(), errors]).toEqual(['ended', []]);
  });

  for (const [inputs, fault, exception] of [
    ['stream="live"', 'close'],
    ['stream="live"', 'cut'],
    ['stream', 'cut', WEBKIT_GTK.endsAtCut],
  ]) {
    itUnless(exception, `rejoins radio under ${inputs} after a ${fault}`, async () => {
      const line = lineTo({});
      const {sound, errors} = stream(line, `${inputs} ${fast(4)}`);
      const voice = sound.play();
      await live.hears(sounding);
      await line.set(fault);
      const place = voice.buffered();
      await until(() => voice.position() > place + 4 || voice.state() !== 'playing');
      expect([voice.state(), errors]).toEqual(['playing', []]);
      voice.stop();
      await line.closed();
    });
  }
});
