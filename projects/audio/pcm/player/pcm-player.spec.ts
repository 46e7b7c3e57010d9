import {TestBed} from '@angular/core/testing';
import {createAudio} from 'ngx-audio-graph';
import {WebAudioBus} from 'ngx-audio-graph/player';
import {concat, from, Observable, Subject, throwError} from 'rxjs';
import {rise} from '../../player/player.fixture';
import {FIREFOX, itUnless} from '../../testing/engine.fixture';
import {expectSamples, largestStep, mount, offline, render, sleep} from '../../testing/template.fixture';
import {cut, fitSine, imports, renderPcm, sine, steady} from '../pcm.fixture';
import {WebAudioPcmPlayer} from './pcm-player';

const NATIVE = 'sampleRate="48000"';
const ramp = Int16Array.from({length: 3000}, (_, frame) => frame * 10 - 15000);
const expectRamp = (audio) => expectSamples(audio, (_, frame) => (ramp[frame] ?? 0) / 32768, 1e-6);

async function* slowly(chunks) {
  for (const chunk of chunks) yield await sleep(1).then(() => chunk);
}

/** Gives the chunks in one buffer, which it fills anew for each. */
function* inOneBuffer(chunks) {
  const buffer = new Uint8Array(1000);
  for (const chunk of chunks) {
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

describe('waPcmPlayer', () => {
  const bytes = () => cut(new Uint8Array(ramp.buffer), 333, 1, 1000);
  const SOURCES = {
    'a list of Int16Arrays': () => cut(ramp, 480),
    'a promised list': () => sleep(5).then(bytes),
    'one chunk': () => ramp,
    'a generator that uses its buffer again': () => inOneBuffer(bytes()),
    'an async generator of base64': () => slowly(bytes().map((chunk) => btoa(String.fromCharCode(...chunk)))),
    'an Observable': () => from(slowly(bytes())),
    'a stream': (chunks = bytes()) => ({
      // As in Safari, it cannot be iterated over.
      getReader: () => ({read: async () => ({done: !chunks.length, value: chunks.shift()}), cancel: async () => {}}),
    }),
  };
  for (const [name, chunks] of Object.entries(SOURCES)) {
    it(`plays ${name}, to the sample`, async () => {
      expectRamp(await renderPcm(NATIVE, {0: (speech) => speech.play(chunks())}));
    });
  }

  it('plays what is bound, with autoplay', async () => {
    expectRamp(await render(`<i [waPcmPlayer]="chunks" ${NATIVE} autoplay></i>`, {imports, state: {chunks: [ramp]}}));
  });

  for (const [sampleRate, contextRate, rate] of [
    [24000, 44100, 1],
    [8000, 48000, 1],
    [44100, 48000, 1],
    [48000, 22050, 1],
    [24000, 48000, 1.37],
  ]) {
    it(`has no seam from ${sampleRate} Hz to ${contextRate} Hz, at a rate of ${rate}`, async () => {
      const chunks = cut(sine(997, sampleRate, sampleRate * 2), sampleRate / 50);
      const steps = {0: (speech) => speech.play(chunks, {sampleRate, rate})};
      const {samples} = await renderPcm('', steps, {seconds: 1.3, sampleRate: contextRate});
      const {level, purity} = fitSine(samples.subarray(500), 997 * rate, contextRate);
      expect(level).toBeCloseTo(0.5, 3);
      expect(purity).toBeGreaterThan(75);
    });
  }

  it('takes interleaved channels, cut anywhere, and the options of a voice', async () => {
    const chunks = cut(
      Float32Array.from({length: 4000}, (_, at) => (at % 2 ? -0.25 : at / 4000)),
      77,
    );
    const steps = {0: (speech) => speech.play(chunks, {when: 0.01, volume: 0.5, duration: 1500 / 48000})};
    expectSamples(await renderPcm(`${NATIVE} channels="2"`, steps, {channels: 2}), (_, frame, channel) =>
      frame < 480 || frame >= 1980 ? 0 : channel ? -0.125 : (frame - 480) / 4000,
    );
  });

  it('plays one play after another with no gap', async () => {
    const levels = [0.1, 0.2, 0.3];
    const steps = {0: (speech) => levels.forEach((level) => speech.play(slowly(cut(steady(30001, level), 9000))))};
    const audio = await renderPcm(NATIVE, steps, {seconds: 2});
    expectSamples(audio, (_, frame) => levels[Math.floor(frame / 30001)] ?? 0);
  });

  // Each end is reported while the render runs on, so it takes many to meet the moment at which that could do harm.
  it('leaves the next play alone when one ends in an offline render', async () => {
    const levelOf = (play) => (play + 1) / 100;
    const steps = {0: (speech) => Array.from({length: 50}, (_, play) => speech.play(steady(3001, levelOf(play))))};
    for (let round = 0; round < 5; round++) {
      const audio = await renderPcm(NATIVE, steps, {seconds: 3});
      expectSamples(audio, (_, frame) => levelOf(Math.floor(frame / 3001)));
    }
  });

  itUnless(FIREFOX.cannotPause, 'goes on to the next play at a stop, and keeps how much was heard', async () => {
    let first;
    let isReleased = false;
    function* endless() {
      try {
        for (;;) yield steady(480);
      } finally {
        isReleased = true;
      }
    }
    const audio = await renderPcm(NATIVE, {
      0: (speech) => ((first = speech.play(endless())), speech.play(steady(1000, -0.5))),
      10: () => first.stop(),
    });
    expect([first.state(), isReleased]).toEqual(['stopped', true]);
    expect(first.position()).toBeCloseTo(1280 / 48000, 6);
    expect(first.duration()).toBeLessThan(3);
    expectSamples(audio, (_, frame) => 0.5 * (1 - rise(frame, 1280)) - (frame >= 1280 && frame < 2280 ? 0.5 : 0));
  });

  itUnless(FIREFOX.cannotPause, 'pauses and resumes where it was, and holds the next play meanwhile', async () => {
    const audio = await renderPcm(NATIVE, {
      0: (speech) => (speech.play(ramp), speech.play(steady(500))),
      5: (speech) => speech.pause(),
      10: (speech) => speech.play(),
    });
    expect(audio.samples[1000]).toBe(0);
    expect(audio.samples[2000]).toBeCloseTo(ramp[2000 - 640] / 32768, 5);
    expect([...audio.samples.slice(3639, 3641)]).toEqual([Math.fround(ramp[2999] / 32768), 0.5]);
  });

  itUnless(FIREFOX.cannotPause, 'puts off the next play when only the voice before is paused or slowed', async () => {
    let first;
    const play = (speech) => ((first = speech.play(steady(1280, 0.25))), speech.play(steady(500, -0.5)));
    const startOfNext = async (steps) =>
      (await renderPcm(NATIVE, {0: play, ...steps})).samples.findIndex((sample) => sample < -0.1);
    expect(await startOfNext({5: () => first.pause(), 20: () => first.resume()})).toBe(3200);
    expect(await startOfNext({5: () => (first.rate = 0.5)})).toBe(1920);
  });

  itUnless(FIREFOX.cannotPause, 'goes quiet without a click when it runs dry, and loses nothing', async () => {
    const chunks = new Subject();
    const audio = await renderPcm(
      `${NATIVE} lead="0.01"`,
      {
        1: (speech) => (speech.play(chunks), chunks.next(steady(1000))),
        15: () => chunks.next(steady(400)),
        17: () => chunks.next(steady(400)),
        19: () => chunks.next(steady(400)),
      },
      {seconds: 0.09},
    );
    const {samples} = audio;
    expect(largestStep({samples: samples.subarray(129)})).toBeLessThan(0.0022);
    expect([samples[800], samples[1500], samples[2900]]).toEqual([0.5, 0, 0.5]);
    // The last fade is half heard.
    expect(samples.reduce((sum, sample) => sum + sample) / 0.5).toBeCloseTo(2200 - 120, -0.5);
  });

  it('reports a source that fails, once, and plays what came', async () => {
    const errors = [];
    const chunks = concat(
      [ramp],
      throwError(() => new Error('The socket closed.')),
    );
    expectRamp(await renderPcm(NATIVE, {0: (speech) => speech.play(chunks)}, {errors}));
    expect(errors).toEqual(['waPcmPlayer: its source has failed. The socket closed.']);
  });

  it('names what is wrong with a chunk, a source, an option or an input', async () => {
    const errors = [];
    const steps = {
      0: (speech) => {
        for (const chunks of [[new Blob()], ['not base64!'], [new Float64Array(1)], {}, null]) speech.play(chunks);
        speech.play([ramp], {sampleRate: 24});
        speech.seek(1);
        speech.play([ramp]);
      },
    };
    expectRamp(await renderPcm(`${NATIVE} format="mp3"`, steps, {errors}));
    expect(
      errors.map((message) => message.replace('waPcmPlayer: ', '').replace('its source has failed. ', '')),
    ).toEqual([
      '[format] cannot be "mp3". Use int16, float32, mulaw, alaw.',
      "A chunk is of type Blob. Use an Int16Array, a Float32Array, bytes or base64. For a WebSocket, set binaryType to 'arraybuffer'.",
      'A chunk is text, but not base64: "not base64!".',
      'A chunk is of type Float64Array. Use an Int16Array, a Float32Array, bytes or base64.',
      'Use an Observable, a ReadableStream, such as the body of a Response, or an iterable.',
      'has nothing to play. Give play() the chunks, or bind them.',
      '[sampleRate] cannot be 24. Use a number from 3000 to 384000.',
      '[seek] cannot be 1. Raw samples are not kept, and so cannot seek.',
    ]);
  });

  it('waits for its lead, and lets go of its source when it is destroyed', async () => {
    const {host, fixture} = mount('<i #speech="PcmPlayer" waPcmPlayer></i>', {
      imports,
      providers: [offline().provider],
    });
    const [speech, chunks] = [host.ref('speech'), new Subject()];
    const voice = speech.play(chunks);
    const seen = async () => (await sleep(), [voice.state(), speech.buffering(), speech.status()]);
    chunks.next(steady(2399));
    expect(await seen()).toEqual(['pending', true, 'loading']);
    chunks.next(steady(1));
    expect(await seen()).toEqual(['playing', false, 'loaded']);
    expect(speech.duration()).toBe(0.1);
    fixture.destroy();
    expect([voice.state(), chunks.observed]).toEqual(['stopped', false]);
  });

  it('cancels a stream that it refuses to play', async () => {
    const {host, errors} = mount('<i #speech="PcmPlayer" waPcmPlayer></i>', {imports, providers: [offline().provider]});
    const cancelled = [];
    for (const wrong of [{sampleRate: -1}, {volume: -1}]) {
      host.ref('speech').play({getReader: () => ({}), cancel: () => cancelled.push(wrong)}, wrong);
    }
    await sleep();
    expect([cancelled.length, errors.length]).toEqual([2, 2]);
  });

  it('gives up an Observable whose backlog passes 10 minutes', () => {
    const {host, errors} = mount('<i #speech="PcmPlayer" waPcmPlayer sampleRate="3000"></i>', {
      imports,
      providers: [offline().provider],
    });
    let isReleased = false;
    const minutes = new Observable((observer) => {
      for (let minute = 0; minute < 12; minute++) observer.next(new Float32Array(60 * 3000));
      return () => (isReleased = true);
    });
    host.ref('speech').play(minutes);
    expect(isReleased).toBe(true);
    expect(errors.length).toBe(1);
    expect(errors[0]).toContain('10 minutes are waiting to be played');
  });

  it('plays into a bus, from code', async () => {
    const {provider, heard} = offline();
    TestBed.resetTestingModule().configureTestingModule({providers: [provider]});
    TestBed.runInInjectionContext(() => {
      const parent = createAudio(WebAudioBus, {volume: 0.5});
      createAudio(WebAudioPcmPlayer, {sampleRate: 48000}, {parent}).play([steady(1000)]);
    });
    expectSamples(await heard(), (_, frame) => (frame < 1000 ? 0.25 : 0));
  });
});
