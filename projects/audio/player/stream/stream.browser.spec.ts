import {IS_WEBKIT_GTK, itExceptInWebKitGtk} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {expectSamples, RATE, sleep, until, wavOf} from '../../testing/template.fixture';
import {renderSound} from '../player.fixture';
import {lineTo, mountStream, put, silence, sounding, steps, text, tone} from './stream.fixture';

describe('a stream', () => {
  const live = useLiveContext();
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

  it('pauses, seeks, resumes and stops without a click', async () => {
    // In WebKitGTK a seek may freeze the element, which then goes on from the second that it had read ahead to.
    const hearsFrom = (hertz) =>
      live.hears((audio) => tone(hertz)(audio) || (IS_WEBKIT_GTK && tone(hertz + 200)(audio)));
    const voice = stream(file).sound.play();
    await live.hears(tone(400));
    const from = live.mark();
    voice.pause();
    await live.hears(silence);
    voice.seek(3.00025);
    expect(voice.position()).toBe(3.00025);
    voice.resume();
    await hearsFrom(1000);
    voice.seek(1.0004);
    expect(voice.position()).toBe(1.0004);
    await hearsFrom(600);
    voice.stop();
    await live.hears(silence);
    // WebKitGTK drops the second that it has read ahead with a hard cut, in its own time.
    if (IS_WEBKIT_GTK) return;
    // A busy machine starves an element now and then, which jumps too. Hard cuts here would make at least three.
    const {samples} = live.heard(from);
    expect(samples.filter((sample, index) => Math.abs(sample - samples[index - 1]) > 0.1).length).toBeLessThan(3);
  });

  // There, Web Audio hears an element at a rate of 1, however fast its time runs.
  itExceptInWebKitGtk('changes pitch with its rate, unless that is to be preserved', async () => {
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
    // In WebKitGTK an element is 1 s ahead of what is heard, so this clip is over before it sounds.
    const wanted = IS_WEBKIT_GTK ? 0 : 0.4;
    let heard = Infinity;
    // A busy machine starves an element now and then, so it has three tries.
    for (let tries = 0; tries < 3 && Math.abs(heard - wanted) >= 0.15; tries++) {
      const from = live.mark();
      const clip = sound.play({start: 2.1, end: 2.5});
      await clip.finished;
      expect([clip.state(), clip.position()]).toEqual(['ended', expect.closeTo(0.4)]);
      await live.hears(silence);
      heard = live.heard(from).samples.filter((sample) => sample).length / RATE;
    }
    expect(Math.abs(heard - wanted)).toBeLessThan(0.15);
    const rest = sound.play({offset: 19.7});
    await rest.finished;
    expect(rest.state()).toBe('ended');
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

  // There, an element is 1 s ahead of what is heard, so a shorter round may be over before it sounds.
  itExceptInWebKitGtk('loops a clip within its bounds', async () => {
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

  // There, an element claims that it can seek in a WAV with no ranges, and then fails.
  itExceptInWebKitGtk(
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
    await until(() => elements.every((element) => !element.hasAttribute('src')));
    const outcomes = await Promise.allSettled(urls.map((url) => fetch(url)));
    expect(new Set(outcomes.map(({status}) => status))).toEqual(new Set(['rejected']));
  });

  it('is decoded in an offline render', async () => {
    const audio = await renderSound(new Blob([wavOf(9600, () => 0.5)]), {}, {inputs: 'stream autoplay'});
    expectSamples(audio, () => 0.5);
  });
});
