import {itUnless, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {expectSamples, largestStep, RATE, sleep, until, wavOf} from '../../testing/template.fixture';
import {renderSound} from '../player.fixture';
import {lineTo, mountStream, put, silence, sounding, steps, text, tone, usePlayedElements} from './stream.fixture';

describe('a stream', () => {
  const live = useLiveContext();
  const played = usePlayedElements();
  let file;
  beforeAll(async () => (file = await put('/steps.wav', steps(20))));

  const stream = (source, inputs = '') => mountStream(live, source, `stream ${inputs}`);

  it('plays the first alternative that works, at its volume, through the graph', async () => {
    const {sound, errors} = stream(['/gone.ogg', file], 'volume="0.5"');
    const voice = sound.play({offset: 5, volume: 0.5});
    await live.hears(tone(1400));
    expect(live.heard().peak()).toBeCloseTo(0.125, 2);
    expect([sound.duration(), voice.duration(), voice.state(), errors]).toEqual([20, 20, 'playing', []]);
  });

  /** Pauses, seeks, resumes and stops a voice, and waits to hear each. @returns All that was heard of that. */
  async function pauseSeekAndStop(source, isFrom) {
    const voice = stream(source).sound.play();
    await live.hears(isFrom(0));
    const from = live.mark();
    voice.pause();
    await live.hears(silence);
    voice.seek(13.00025);
    expect(voice.position()).toBe(13.00025);
    voice.resume();
    await live.hears(isFrom(13));
    voice.seek(1.0004);
    expect(voice.position()).toBe(1.0004);
    await live.hears(isFrom(1));
    voice.stop();
    await live.hears(silence);
    return live.heard(from);
  }

  /** Each half has a steady level of its own, so that any hard cut is a step of at least 0.5. */
  const levelAt = (second) => (second < 10 ? 0.5 : -0.5);
  const halves = () => new Blob([wavOf(20 * RATE, (frame) => levelAt(frame / RATE))]);
  const isFromHalf = (second) => (audio) => audio.samples.every((sample) => Math.abs(sample - levelAt(second)) < 0.01);

  /** A busy machine starves an element now and then. A fault of the library would show in each of three tries. */
  async function leastOfThree(limit, measure) {
    let least = Infinity;
    for (let tries = 0; tries < 3 && least >= limit; tries++) least = Math.min(least, await measure());
    return least;
  }

  it('pauses, seeks, resumes and stops', () => pauseSeekAndStop(halves(), isFromHalf));

  itUnless(WEBKIT_GTK.readsAhead, 'is heard from the second that it seeks', () =>
    pauseSeekAndStop(file, (second) => tone(400 + 200 * second)),
  );

  itUnless(WEBKIT_GTK.readsAhead, 'makes no click at a pause, a seek, a resume or a stop', async () => {
    const step = await leastOfThree(0.1, async () => largestStep(await pauseSeekAndStop(halves(), isFromHalf)));
    expect(step).toBeLessThan(0.1);
  });

  itUnless(WEBKIT_GTK.ignoresRate, 'changes pitch with its rate, unless that is to be preserved', async () => {
    const long = new Blob([wavOf(20 * RATE, (frame) => Math.sin((2 * Math.PI * 400 * frame) / RATE) / 2)]);
    const voice = stream(long).sound.play();
    await live.hears(tone(400));
    voice.rate = 2;
    await live.hears(tone(800));
    voice.stop();
    await live.hears(silence);
    const kept = stream(long, 'preservesPitch rate="2"').sound.play();
    await live.hears(tone(400));
    const [time, position] = [live.context.currentTime, kept.position()];
    await live.record(0.5);
    expect((kept.position() - position) / (live.context.currentTime - time)).toBeGreaterThan(1.4);
  });

  it('ends at the end of a clip, and of the file', async () => {
    const {sound} = stream(file);
    const clip = sound.play({start: 2.1, end: 2.5});
    await clip.finished;
    expect([clip.state(), clip.position()]).toEqual(['ended', expect.closeTo(0.4)]);
    await live.hears(silence);
    const rest = sound.play({offset: 19.7});
    await rest.finished;
    expect(rest.state()).toBe('ended');
  });

  itUnless(WEBKIT_GTK.readsAhead, 'is heard for the length of a clip', async () => {
    const {sound} = stream(file);
    const secondsOff = await leastOfThree(0.15, async () => {
      const from = live.mark();
      await sound.play({start: 2.1, end: 2.5}).finished;
      await live.hears(silence);
      return Math.abs(live.heard(from).samples.filter((sample) => sample).length / RATE - 0.4);
    });
    expect(secondsOff).toBeLessThan(0.15);
  });

  for (const offset of [0, 1.5]) {
    it(`is heard to the end of its file from ${offset} s, as a plain element is`, async () => {
      const source = new Blob([wavOf(2 * RATE, (frame) => (frame < 1.8 * RATE ? 0.25 : 0.75))]);
      const voice = stream(source).sound.play({offset});
      await voice.finished;
      await live.hears(silence);
      expect([voice.state(), live.heard().peak() > 0.7]).toEqual(['ended', true]);
    });
  }

  itUnless(WEBKIT_GTK.readsAhead, 'loops a clip within its bounds', async () => {
    const voice = stream(file).sound.play({start: 1.1, end: 1.4}, {loop: true});
    await live.hears(tone(600));
    await live.record(1.2);
    await live.hears(tone(600));
    expect([voice.state(), voice.position() <= 0.3]).toEqual(['playing', true]);
  });

  it('finds the length of a recording that states none, from data and from a URL', async () => {
    const {context} = live;
    const [source, sink] = [new OscillatorNode(context), new MediaStreamAudioDestinationNode(context)];
    source.connect(sink);
    source.start();
    const chunks = [];
    const recorder = new MediaRecorder(sink.stream);
    recorder.ondataavailable = ({data}) => chunks.push(data);
    const began = performance.now();
    recorder.start(100);
    await live.record(0.8);
    // WebKitGTK gives a header, and then nothing until it has a whole second.
    await until(() => chunks.length > 1);
    await new Promise((resolve) => ((recorder.onstop = resolve), recorder.stop()));
    const elapsed = (performance.now() - began) / 1000;
    const recording = new Blob(chunks, {type: chunks[0].type});
    const {duration} = await context.decodeAudioData(await recording.arrayBuffer());

    for (const source of [recording, await put('/recording', recording), '/recording?chunked']) {
      const {sound, errors} = stream(source);
      await sound.load();
      // A busy machine leaves holes in a recording, which count in its length but are not decoded.
      expect(sound.duration()).toBeGreaterThan(duration - 0.15);
      expect(sound.duration()).toBeLessThan(Math.max(duration, elapsed) + 0.15);
      const voice = sound.play();
      await voice.finished;
      expect([voice.state(), errors]).toEqual(['ended', []]);
    }
  });

  it('plays radio, and closes the connection when it is paused or stopped', async () => {
    const {sound} = stream('/radio');
    await sound.load();
    expect(sound.duration()).toBe(Infinity);
    const voice = sound.play();
    for (const leave of ['pause', 'stop']) {
      voice.resume();
      await live.hears(sounding);
      voice[leave]();
      await until(async () => (await text('/radio/listeners')) === '0');
    }
  });

  itUnless(
    WEBKIT_GTK.failsSeek,
    'knows the length of a file whose server gives neither that nor ranges, and seeks in it',
    async () => {
      const {sound} = stream(`${await put('/short.wav', steps(3))}?chunked`);
      sound.play({offset: 2});
      await live.hears(tone(800));
      expect(sound.duration()).toBe(3);
    },
  );

  it('keeps the first samples of a file that may still be radio', async () => {
    const opening = wavOf(20 * RATE, (frame) => (frame < RATE / 200 ? 0.75 : 0.25));
    const line = lineTo({file: await put('/opening.wav', opening), noRanges: '', noLength: '', speed: 8 * RATE});
    stream(line.url).sound.play();
    await live.hears(sounding);
    expect(live.heard().peak()).toBeGreaterThan(0.7);
  });

  it('reports a wrong word in `stream`, and streams all the same', async () => {
    const {sound, errors} = mountStream(live, '/radio', 'stream="radio"');
    sound.play();
    await live.hears(sounding);
    expect(errors).toEqual(['waSound: [stream] cannot be "radio". Use "live", "file", true or false.']);
  });

  it('names why a file cannot be played', async () => {
    const causes = [
      ['/gone.mp3', 'the server answered 404'],
      ['/page.mp3', 'an HTML page'],
      [await text('/foreign-url'), 'allows CORS'],
      [new Blob(['no audio']), 'cannot decode'],
    ];
    for (const [source, cause] of causes) {
      const {sound, errors} = stream(source);
      await sound.play().finished;
      expect([sound.status(), errors]).toEqual(['error', [expect.stringContaining(cause)]]);
    }
  });

  it('keeps no object URL and no element with a source after 100 mounts', async () => {
    const [urls, elements] = [[], []];
    const real = {createObjectURL: URL.createObjectURL, Audio};
    URL.createObjectURL = (blob) => urls[urls.push(real.createObjectURL(blob)) - 1];
    globalThis.Audio = new Proxy(Audio, {construct: (Real) => elements[elements.push(new Real()) - 1]});
    try {
      const source = new Blob([steps(1)]);
      for (let mount = 0; mount < 100; mount++) {
        const {sound, fixture} = stream(source);
        const voice = sound.play();
        if (mount % 10 === 0) await until(() => voice.position() > 0);
        // In the middle of its load.
        if (mount % 10 === 5) await sleep(mount / 5);
        fixture.destroy();
      }
    } finally {
      URL.createObjectURL = real.createObjectURL;
      globalThis.Audio = real.Audio;
    }
    // Elements are used again, so there may be no new one.
    expect(played().length).toBeGreaterThan(0);
    await until(() => [...elements, ...played()].every((element) => !element.hasAttribute('src')));
    const outcomes = await Promise.allSettled(urls.map((url) => fetch(url)));
    expect(new Set(outcomes.map(({status}) => status))).toEqual(new Set(['rejected']));
  });

  it('is decoded in an offline render', async () => {
    const audio = await renderSound(new Blob([wavOf(9600, () => 0.5)]), {}, {inputs: 'stream autoplay'});
    expectSamples(audio, () => 0.5);
  });
});
