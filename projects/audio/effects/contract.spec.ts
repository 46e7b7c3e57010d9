import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {StandInContext} from 'ngx-audio-graph/internal';
import {block, expectSamples, mount, one, OUT, render} from '../testing/template.fixture';
import {signalThrough, sine} from './effects.fixture';
import {WebAudioEffectsModule} from './public-api';

/** For each effect: a param, a value that changes the sound, one that is out of range, and what else it needs. */
const EFFECTS = {
  waEcho: ['delayTime', 0.01, 6],
  waEq: ['mid', 12, 41],
  waDistortion: ['drive', 40, 0],
  waBitCrusher: ['bits', 2, 17],
  waChorus: ['depth', 1, 2],
  waPhaser: ['speed', 20, -1],
  waTremolo: ['depth', 1, -1],
  waLimiter: ['ceiling', -20, 1],
  waGate: ['threshold', -1, 3],
  waDucker: ['level', 0.75, 2, '[by]="steady"'],
};
const WITH_MIX = ['waEcho', 'waDistortion', 'waBitCrusher', 'waChorus', 'waPhaser', 'waTremolo'];
const STEADY = '<i #steady="AudioNode" waConstantSourceNode autoplay><i waAnalyserNode></i></i>';
const imports = [WebAudioEffectsModule];

/** On the left alone. */
const tone = (time, _, channel) => (channel ? 0 : 0.5 * sine(700, time));
const distance = (a, b) => a.samples.reduce((most, sample, n) => Math.max(most, Math.abs(sample - b.samples[n])), 0);

for (const [name, [param, value, wrong, needs = '']] of Object.entries(EFFECTS)) {
  describe(`${name}, as every effect`, () => {
    const play = (attributes, {beside = '', ...options} = {}) =>
      signalThrough(`${name} ${needs} ${attributes}`, tone, {
        seconds: 0.05,
        channels: 2,
        beside: STEADY + beside,
        ...options,
      });

    it('keeps the sides apart, follows an input as it does a signal in that param, and refuses a wrong one', async () => {
      const [errors, state] = [[], {wrong}];
      const byDefault = await play(`[${param}]="wrong"`, {errors, state});
      expect(errors).toEqual([expect.stringContaining(`${name}: [${param}] cannot be ${wrong}. Use a number from`)]);
      expectSamples(await play(''), byDefault, 0);
      expect(byDefault.channel(0).peak()).toBeGreaterThan(0.1);
      expect(byDefault.channel(1).peak()).toBeLessThan(1e-6);

      const set = await play(`${param}="${value}"`);
      expect(distance(set.channel(0), byDefault.channel(0))).toBeGreaterThan(0.02);
      const beside = `<i waConstantSourceNode offset="${value / 2}" autoplay><i [waOutput]="effect.${param}"></i></i>`;
      expectSamples(await play(`${param}="${value / 2}"`, {beside}), set, 1e-3);
    });

    if (WITH_MIX.includes(name)) {
      it('is not there at a mix of 0', async () => expectSamples(await play('mix="0"'), tone, 1e-7));
    }

    it('adds nothing to silence, and is silent when it has gone', async () => {
      const effect = `<i ${name} ${needs}>${OUT}</i>`;
      const audio = await render(STEADY + effect + one(`@if (shown) {<i waDelayNode delayTime="0.01">${effect}</i>}`), {
        imports,
        seconds: 0.05,
        state: {shown: true},
        at: [{time: block(10), set: {shown: false}}],
      });
      expect(audio.slice(0, 0.009).peak()).toBeLessThan(1e-6);
      expect(audio.slice(block(10)).peak()).toBeLessThan(1e-6);
    });

    it('is inert where there is no Web Audio', () => {
      const {host, errors} = mount(STEADY + one(`<i #it="AudioNode" ${name} ${needs} ${param}="${value}">${OUT}</i>`), {
        imports,
        providers: [{provide: AUDIO_CONTEXT, useValue: new StandInContext()}],
      });
      host.ref('it')[param].setValueAtTime(value, 0);
      expect(errors).toEqual([]);
    });
  });
}
