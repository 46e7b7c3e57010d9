import {itUnless, NOT_WEBKIT_GTK, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {RATE, sleep, until, wavOf} from '../../testing/template.fixture';
import {lineTo, mountStream, put, silence, sounding, steps, tone, usePlayedElements} from './stream.fixture';

/** How many runs of silence of more than 2 ms there are. */
function countHoles(samples) {
  let [holes, run] = [0, 0];
  for (const sample of samples) {
    run = Math.abs(sample) < 0.01 ? run + 1 : 0;
    if (run === RATE / 500) holes++;
  }
  return holes;
}

/** Fakes a key press. @returns The elements that were loaded during it. */
function loadedAtGesture() {
  const loaded = new Set();
  const {load} = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.load = function () {
    loaded.add(this);
  };
  Object.defineProperty(navigator, 'userActivation', {value: {isActive: true}, configurable: true});
  document.dispatchEvent(new Event('keydown'));
  delete navigator.userActivation;
  HTMLMediaElement.prototype.load = load;
  return loaded;
}

describe('a stream and its element', () => {
  const live = useLiveContext();
  const played = usePlayedElements();
  const stream = (source, inputs = '') => mountStream(live, source, `stream ${inputs}`);
  let file;
  beforeAll(async () => (file = await put('/steps.wav', steps(20))));

  it('follows a pause and a play from outside', async () => {
    const {sound} = stream(file);
    const paused = [];
    sound.paused.subscribe((voice) => paused.push(voice));
    const voice = sound.play({offset: 3});
    for (const resume of [
      () => voice.resume(),
      () =>
        played()[0]
          .play()
          .catch(() => undefined),
    ]) {
      await live.hears(sounding);
      played()[0].pause();
      await until(() => voice.state() === 'paused');
      await live.hears(silence);
      const place = voice.position();
      resume();
      await until(() => voice.state() === 'playing' && voice.position() > place + 0.1);
    }
    await live.hears(sounding);
    expect([paused.length, paused[0] === voice]).toEqual([2, true]);
  });

  it('plays on where a play from outside comes right after a pause from outside', async () => {
    const voice = stream(file).sound.play({offset: 3});
    await live.hears(sounding);
    const [element] = played();
    element.pause();
    await new Promise((resolve) => element.addEventListener('pause', resolve, {once: true}));
    const place = voice.position();
    element.play().catch(() => undefined);
    await until(() => voice.state() === 'playing' && voice.position() > place + 1.5, 10);
    await live.hears(sounding);
  });

  it('plays on where it hears of that play only after its own pause', async () => {
    const voice = stream(file).sound.play({offset: 3});
    await live.hears(sounding);
    const [element] = played();
    element.pause();
    await new Promise((resolve) => element.addEventListener('pause', resolve, {once: true}));
    // Fakes a busy page, where the event comes late. A parent hears of it first, and holds it back.
    const parent = document.createElement('div');
    parent.append(element);
    parent.addEventListener('play', (event) => event.stopPropagation(), {capture: true, once: true});
    element.play().catch(() => undefined);
    await until(() => element.paused);
    const place = voice.position();
    element.dispatchEvent(new Event('play'));
    await until(() => voice.state() === 'playing' && voice.position() > place + 1.5, 10);
    await live.hears(sounding);
  });

  for (const kind of ['a URL', 'a Blob']) {
    itUnless(NOT_WEBKIT_GTK, `goes on in place when the element of ${kind} freezes`, async () => {
      const {sound, errors} = stream(kind === 'a URL' ? file : new Blob([steps(20)]));
      const voice = sound.play({offset: 3});
      await live.hears(sounding);
      // Stands in for WebKitGTK's freeze: the element says that it plays, and only a new load moves it again.
      played()[0].playbackRate = 0;
      await until(() => voice.buffering());
      const place = voice.position();
      await until(() => (expect(voice.position()).toBeGreaterThan(place - 0.1), voice.position() > place + 0.5), 10);
      await live.hears(sounding);
      expect([place > 2.9, voice.state(), errors]).toEqual([true, 'playing', []]);
    });
  }

  itUnless(NOT_WEBKIT_GTK, 'plays a Blob that each element refuses at first', async () => {
    // Fakes WebKitGTK's refusal: each address leads nowhere until its element is loaded again.
    const {prototype} = HTMLMediaElement;
    const {src, load} = Object.getOwnPropertyDescriptors(prototype);
    const wanted = new Map();
    let refusals = 0;
    Object.defineProperty(prototype, 'src', {
      set(url) {
        wanted.set(this, url);
        refusals++;
        src.set.call(this, `${url}-gone`);
      },
    });
    prototype.load = function () {
      if (this.hasAttribute('src')) src.set.call(this, wanted.get(this));
      else load.value.call(this);
    };
    try {
      const {sound, errors} = stream(new Blob([steps(20)]));
      sound.play({offset: 3});
      await live.hears(tone(1200));
      expect([errors, refusals]).toEqual([[], 2]);
    } finally {
      Object.defineProperties(prototype, {src, load});
    }
  });

  itUnless(NOT_WEBKIT_GTK, 'keeps an element that has moved on while the page was busy', async () => {
    const voice = stream(file).sound.play({offset: 3});
    await live.hears(sounding);
    const [element] = played();
    let loads = 0;
    element.addEventListener('loadstart', () => loads++);
    // Fakes a standstill that ends by itself.
    Object.defineProperty(element, 'currentTime', {value: element.currentTime, configurable: true});
    await until(() => voice.buffering());
    await sleep(700);
    await until(() => voice.buffering());
    delete element.currentTime;
    for (const end = Date.now() + 1800; Date.now() < end;);
    await live.record(0.5);
    expect([loads, voice.buffering()]).toEqual([0, false]);
  });

  it('goes to its offset though a new element claims to be there', async () => {
    // Fakes WebKitGTK's reading ahead, which gives that time only by chance.
    const {prototype} = HTMLMediaElement;
    const real = Object.getOwnPropertyDescriptor(prototype, 'currentTime');
    const restore = () => Object.defineProperty(prototype, 'currentTime', real);
    Object.defineProperty(prototype, 'currentTime', {
      get: () => 15,
      set(time) {
        restore();
        this.currentTime = time;
      },
    });
    try {
      const voice = stream(file).sound.play({offset: 15});
      await until(() => voice.position() > 15.2, 10);
      await live.hears(tone(3600));
    } finally {
      restore();
    }
  });

  it('goes to its offset though a new element has a length of 0 at first', async () => {
    const {sound, errors} = stream(file);
    await sound.load();
    // Fakes what WebKitGTK does by chance with an MP3. No seek goes beyond the length.
    const {prototype} = HTMLMediaElement;
    const {duration, currentTime} = Object.getOwnPropertyDescriptors(prototype);
    Object.defineProperties(prototype, {duration: {get: () => 0}, currentTime: {set: () => undefined}});
    const voice = sound.play({offset: 15});
    await until(() => played()[0]?.readyState)
      .then(() => sleep(200))
      .finally(() => Object.defineProperties(prototype, {duration, currentTime}));
    await until(() => voice.position() > 15.2, 10);
    await live.hears(tone(3600));
    expect([sound.duration(), errors]).toEqual([20, []]);
  });

  it('frees each element, and plays on, after many stops in the first moments of a load', async () => {
    const {sound, errors} = stream(await (await fetch('/buzz.mp3')).blob());
    await sound.load();
    for (let delay = 0; delay < 30; delay++) {
      const voice = sound.play();
      await sleep(delay);
      voice.stop();
      await voice.finished;
    }
    await until(() => played().every((element) => !element.hasAttribute('src')));
    sound.play();
    await live.hears(sounding);
    expect(errors).toEqual([]);
  });

  /** Radio whose element has asked for its data, and has none yet. */
  async function loadingRadio() {
    const line = lineTo({});
    await line.set('stall');
    const {sound, errors} = mountStream(live, line.url, 'stream="live"');
    const voice = sound.play();
    await until(() => line.requests());
    return {line, voice, errors, element: played()[0]};
  }

  it('lends out the element of radio that is stopped as it starts only once that is empty', async () => {
    const {line, voice, element} = await loadingRadio();
    voice.stop();
    await voice.finished;
    await until(() => element.paused);
    expect(loadedAtGesture().has(element) && element.hasAttribute('src')).toBe(false);
    await line.closed();
    expect(loadedAtGesture().has(element)).toBe(true);
  });

  itUnless(NOT_WEBKIT_GTK, 'lets the load of radio finish though it is paused and resumed as it starts', async () => {
    const {line, voice, errors, element} = await loadingRadio();
    const events = [];
    for (const type of ['loadedmetadata', 'emptied']) element.addEventListener(type, () => events.push(type));
    voice.pause();
    await until(() => element.paused);
    voice.resume();
    await sleep(100);
    expect(events).toEqual([]);
    await line.set('up');
    await live.hears(sounding);
    expect([voice.state(), errors]).toEqual(['playing', []]);
  });

  it('opens nothing after a stop that comes while a seek waits for the length', async () => {
    const {sound} = stream(new Blob([steps(20)]));
    await sound.load();
    const {prototype} = HTMLMediaElement;
    const {duration} = Object.getOwnPropertyDescriptors(prototype);
    let length = 0;
    Object.defineProperty(prototype, 'duration', {get: () => length});
    try {
      const voice = sound.play({offset: 15});
      await until(() => played()[0]?.readyState);
      await sleep(50);
      // An element has its metadata before it says so, and a seek in between is asked for twice.
      played()[0].dispatchEvent(new Event('loadedmetadata'));
      voice.stop();
      await until(() => !played()[0].hasAttribute('src'));
      length = 20;
      await sleep(200);
    } finally {
      Object.defineProperty(prototype, 'duration', duration);
    }
    expect(played()[0].hasAttribute('src')).toBe(false);
  });

  it('waits while the context is suspended', async () => {
    const voice = stream(file).sound.play();
    await live.hears(sounding);
    await live.context.suspend();
    await sleep(200);
    const [element] = played();
    const time = element.currentTime;
    await sleep(1000);
    expect([element.currentTime - time < 0.3, voice.state()]).toEqual([true, 'playing']);
    await live.context.resume();
    await until(() => voice.position() > time + 0.5);
  });

  for (const guess of ['short', 'long']) {
    itUnless(WEBKIT_GTK.endsAtGuess, `follows a length that the browser first takes for too ${guess}`, async () => {
      const {sound, errors} = stream(`/seems-${guess}.mp3`, 'rate="8"');
      await sound.load();
      const estimate = sound.duration();
      const voice = sound.play();
      await until(() => voice.position() > Math.min(estimate + 1, 20));
      voice.pause();
      await live.hears(silence);
      expect(voice.state()).toBe('paused');
      voice.resume();
      await voice.finished;
      expect([voice.state(), errors]).toEqual(['ended', []]);
      for (const time of [voice.position(), voice.duration(), sound.duration()])
        expect(Math.abs(time - 30)).toBeLessThan(guess === 'short' ? 0.5 : 10);
    });
  }

  for (const start of [0, 1]) {
    itUnless(WEBKIT_GTK.readsAhead, `goes round a trimmed loop from ${start} s with no hole`, async () => {
      const level = new Blob([wavOf(3 * RATE, () => 0.5)]);
      const {sound} = stream(level);
      const voice = sound.play({start, end: start + 0.6}, {loop: true});
      await live.hears(sounding);
      // A busy machine starves an element now and then. With a hole in each round, no stretch would be whole.
      await until(async () => !countHoles((await live.record(1.3)).samples));
      expect([voice.state(), played().length]).toEqual(['playing', 2]);
      voice.stop();
      await until(() => played().every((element) => !element.hasAttribute('src')));
    });
  }

  itUnless(WEBKIT_GTK.seeksAtNewRate, 'keeps a trimmed loop whole while its rate is dragged', async () => {
    const voice = stream(new Blob([wavOf(3 * RATE, () => 0.5)])).sound.play({start: 1, end: 1.6}, {loop: true});
    await live.hears(sounding);
    const drag = setInterval(() => (voice.rate = voice.rate === 1 ? 1.02 : 1), 30);
    await until(async () => !countHoles((await live.record(1.3)).samples)).finally(() => clearInterval(drag));
    expect(voice.state()).toBe('playing');
  });

  it('reports a rate beyond what an element can do, and ends a clip in its place', async () => {
    const {sound, errors} = stream(file, 'rate="0.001"');
    const voice = sound.play({start: 1, end: 1.1});
    await voice.finished;
    expect([voice.state(), errors]).toEqual(['ended', [expect.stringMatching(/\[rate\] cannot be 0.001.*0.125/)]]);
  });

  itUnless(WEBKIT_GTK.readsAhead, 'loops from the middle of a file to its end', async () => {
    const voice = stream(file, 'loop loopStart="19.3"').sound.play({offset: 19.5});
    for (let round = 0; round < 3; round++) {
      await until(() => voice.position() > 19.7);
      await until(() => voice.position() < 19.7);
    }
    await live.hears(sounding);
    expect([voice.state(), voice.position() > 19]).toEqual(['playing', true]);
  });

  it('plays on an element that was loaded during a gesture', async () => {
    const {sound} = stream(file);
    await sound.load();
    const permitted = loadedAtGesture();
    sound.play();
    await live.hears(sounding);
    expect(permitted.has(played()[0])).toBe(true);
  });

  it('stops listening for gestures when its load has failed', async () => {
    await expect(stream('/gone.mp3').sound.load()).rejects.toThrow('404');
    expect(loadedAtGesture().size).toBe(0);
  });
});
