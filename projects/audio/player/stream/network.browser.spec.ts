import {IS_WEBKIT_GTK, itExceptInWebKitGtk} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {RATE, until} from '../../testing/template.fixture';
import {hurried, lineTo, mountStream, put, silence, sounding, steps, tone} from './stream.fixture';

/** Bytes in a second of `steps`. */
const SECOND = RATE * 4;

describe('a stream on a bad network', () => {
  const live = useLiveContext();
  const stream = (line, inputs = 'stream') => mountStream(live, line.url, inputs);
  let file;
  beforeAll(async () => (file = await put('/long-steps.wav', steps(60))));
  const slowLine = (options) => lineTo({file, speed: 4 * SECOND, burst: 2 * SECOND, ...options});

  /** Plays fast, so that it soon runs out of data. */
  async function playUntilDry(line, state) {
    const page = stream(line, 'stream rate="4"');
    const voice = page.sound.play();
    await until(() => voice.position() > 1 && !voice.buffering());
    await line.set(state);
    await until(async () => voice.buffering() && silence(await live.record(0.3)) && voice.buffering());
    return {...page, voice, place: voice.position()};
  }

  it('waits through a silent server, and says so', async () => {
    const line = slowLine({redirect: ''});
    const {sound, voice, errors, place} = await playUntilDry(line, 'stall');
    await live.record(5.5);
    expect([voice.state(), sound.buffering(), errors]).toEqual(['playing', true, []]);
    expect(sound.position()).toBeCloseTo(place, 0);
    // WebKitGTK stops to wait with much of its data unplayed.
    expect(sound.buffered()).toBeLessThan(IS_WEBKIT_GTK ? 60 : place + 3);
    await line.set('up');
    await until(() => voice.position() > place + 1 && !sound.buffering() && sound.buffered() > voice.position());
  });

  for (const [server, options] of Object.entries({ranges: {}, 'no ranges': {noRanges: ''}})) {
    // WebKitGTK needs ranges for a WAV.
    if (IS_WEBKIT_GTK && 'noRanges' in options) continue;
    it(`goes on in place after a broken connection to a server with ${server}`, async () => {
      const line = slowLine({...options, file: await put('/steps.wav', steps(20))});
      let page;
      await hurried(4, async () => {
        const {voice, place} = (page = await playUntilDry(line, 'down'));
        await line.set('up');
        await until(() => (expect(voice.position()).toBeGreaterThan(place - 0.1), voice.position() > place + 1));
      });
      expect([page.voice.state(), page.errors]).toEqual(['playing', []]);
    });
  }

  it('gives up after growing pauses, and keeps its place for the next play', async () => {
    const line = slowLine();
    const {sound, errors} = stream(line, 'stream rate="4"');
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

  // WebKitGTK needs ranges for a WAV.
  itExceptInWebKitGtk('resumes in place and seeks with no ranges', async () => {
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
    it(`resumes and ends a slow file with no length, under ${inputs}`, async () => {
      const line = lineTo({file: '/buzz.mp3', noRanges: '', noLength: '', speed: 30_000, burst: 60_000});
      const {sound, errors} = stream(line, `${inputs} rate="3"`);
      const voice = sound.play();
      await until(() => voice.position() > 0.5);
      voice.pause();
      await live.hears(silence);
      const requests = await line.requests();
      voice.resume();
      await voice.finished;
      expect([voice.state(), errors, await line.requests()]).toEqual(['ended', [], requests]);
      // In WebKitGTK an element's time jumps ahead at a resume, and at the end.
      for (const time of [voice.position(), sound.duration()])
        expect(Math.abs(time - 8)).toBeLessThan(IS_WEBKIT_GTK ? 3 : 0.5);
    });
  }

  for (const [server, options] of Object.entries({'no ranges': {}, 'no length either': {noLength: ''}})) {
    // WebKitGTK needs ranges for a WAV.
    itExceptInWebKitGtk(`starts at an offset with ${server}`, async () => {
      const line = lineTo({file: await put('/short.wav', steps(4)), noRanges: '', speed: 1.5 * SECOND, ...options});
      const voice = stream(line).sound.play({offset: 2});
      await live.hears(tone(1000));
      await voice.finished;
      expect(live.heard().samples.filter((sample) => sample).length).toBeLessThan(2.5 * RATE);
    });
  }

  it('starts an MP3 at an offset with no ranges', async () => {
    const {sound, errors} = stream(lineTo({file: '/buzz.mp3', noRanges: ''}));
    const voice = sound.play({offset: 4});
    await live.hears(sounding);
    expect([voice.position() > 4, errors]).toEqual([true, []]);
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

  for (const [inputs, fault] of [
    ['stream="live"', 'close'],
    // WebKitGTK takes a cut for a proper end, so there it must be told that this is radio.
    [IS_WEBKIT_GTK ? 'stream="live"' : 'stream', 'cut'],
  ]) {
    it(`rejoins radio under ${inputs} after a ${fault}`, async () => {
      const line = lineTo({});
      const {sound, errors} = stream(line, `${inputs} rate="4"`);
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
