import {provideWebAudio} from 'ngx-audio-graph';
import {moduleUrl, useLiveContext} from '../../testing/live.fixture';
import {expectSamples, largestStep, mount, one, OUT, until} from '../../testing/template.fixture';
import {WORKLET_MODULE} from '../../worklets/module';
import {fromDecibels, signalThrough, sine} from '../effects.fixture';
import {WebAudioEffectsModule} from '../public-api';

/** Renders with no worklets, as on plain HTTP. */
async function withoutWorklets(render) {
  const {prototype} = OfflineAudioContext;
  Object.defineProperty(prototype, 'audioWorklet', {value: undefined, configurable: true});
  try {
    return await render();
  } finally {
    delete prototype.audioWorklet;
  }
}

describe('an effect in a worklet', () => {
  it('passes its signal on where there are no worklets, and says why', async () => {
    for (const name of ['waBitCrusher', 'waGate', 'waDucker']) {
      const errors = [];
      expectSamples(await withoutWorklets(() => signalThrough(name, () => 0.001, {errors})), () => 0.001, 1e-7);
      expect(errors).toEqual([
        expect.stringMatching(
          `^${name}: cannot run its worklet, and passes its signal on unchanged.* HTTPS or localhost`,
        ),
      ]);
    }
  });

  it('clips at the ceiling there instead, if it is a limiter', async () => {
    for (const ceiling of [0, -7, -60]) {
      const [errors, top] = [[], fromDecibels(ceiling)];
      const signal = (time) => 3 * top * sine(100, time);
      const audio = await withoutWorklets(() => signalThrough(`waLimiter ceiling="${ceiling}"`, signal, {errors}));
      expect(audio.peak()).toBeLessThanOrEqual(top);
      expectSamples(audio, (time) => Math.max(-top, Math.min(top, signal(time))), 2e-4 * top);
      expect(errors).toEqual([
        expect.stringMatching(/^waLimiter: cannot run its worklet, and clips at its ceiling instead/),
      ]);
    }
  });

  it('loads from workletUrl alone', async () => {
    const crush = (workletUrl, errors) =>
      signalThrough('waBitCrusher bits="2"', () => 0.4, {errors, providers: [provideWebAudio({workletUrl})]});
    expectSamples(await crush(moduleUrl(WORKLET_MODULE)), () => 0.5);
    const errors = [];
    expectSamples(await crush('/no-worklets.js', errors), () => 0.4);
    expect(errors).toEqual([
      expect.stringContaining('Cannot load the worklet module /no-worklets.js. Check its address'),
    ]);
  });

  describe('in real time', () => {
    const live = useLiveContext();
    const imports = [WebAudioEffectsModule];

    it('is heard before its module has loaded, and takes over with no click', async () => {
      const {audioWorklet} = live.context;
      const {promise: sent, resolve: send} = Promise.withResolvers();
      const addModule = audioWorklet.addModule.bind(audioWorklet);
      audioWorklet.addModule = (url) => sent.then(() => addModule(url));
      mount(one(`<i waGainNode gain="0.4"><i waBitCrusher bits="2">${OUT}</i></i>`), {
        imports,
        providers: live.providers,
      });
      await live.hears((audio) => audio.samples.every((sample) => Math.abs(sample - 0.4) < 1e-6));
      const from = live.mark();
      send();
      await live.hears((audio) => audio.samples.every((sample) => Math.abs(sample - 0.5) < 1e-6));
      expect(largestStep(live.heard(from))).toBeLessThan(0.001);
    });

    it('ends its processor when it goes', async () => {
      // The real processors, each of which tells the page when it asks for no more calls.
      const workletUrl =
        moduleUrl(`const registerProcessor = (name, type) => globalThis.registerProcessor(name, class extends type {
        process(...args) { return super.process(...args) || (this.port.postMessage(name), false); }
      });${WORKLET_MODULE}`);
      const [Native, ended] = [AudioWorkletNode, new Set()];
      globalThis.AudioWorkletNode = class extends Native {
        constructor(...args) {
          super(...args);
          this.port.onmessage = ({data}) => ended.add(data);
        }
      };
      try {
        const {fixture} = mount(one(`<i waGate><i waBitCrusher><i waLimiter ceiling="-20">${OUT}</i></i></i>`), {
          imports,
          providers: [...live.providers, provideWebAudio({workletUrl})],
        });
        // The clipper that stands in for the limiter stays a little further below.
        await live.hears((audio) => Math.abs(audio.peak() - 0.1) < 1e-6);
        expect(ended.size).toBe(0);
        fixture.destroy();
        await until(() => ended.size === 3, 5);
      } finally {
        globalThis.AudioWorkletNode = Native;
      }
    });
  });
});
