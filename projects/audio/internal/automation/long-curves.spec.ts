import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {StandInContext} from 'ngx-audio-graph/internal';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {block, bufferOf, expectSamples, mount, one, OUT, RATE, render, sleep} from '../../testing/template.fixture';

describe('a long curve', () => {
  const wave = (part) => 0.5 + Math.sin(part * 300) / 2;
  const curveOf = (points, duration) => ({
    value: Float32Array.from({length: points}, (_, n) => wave(n / (points - 1))),
    duration,
  });
  const TEMPLATES = {
    '[gain]': one(`<i waGainNode [gain]="value">${OUT}</i>`),
    '[volume]': '<i [waSound]="source" autoplay loop [volume]="value"></i>',
    '[offset] of a source that starts again': `<i #again="AudioNode" waConstantSourceNode autoplay [offset]="value">${OUT}</i>`,
  };
  const restart = {time: block(300), run: (host) => host.ref('again')?.start()};

  it('does no harm where there is no Web Audio', async () => {
    const providers = [{provide: AUDIO_CONTEXT, useValue: new StandInContext()}];
    const {errors} = mount(TEMPLATES['[gain]'], {state: {value: curveOf(500, 5)}, providers});
    await sleep();
    expect(errors).toEqual([]);
  });

  for (const [name, template] of Object.entries(TEMPLATES)) {
    const heard = (value, at = []) =>
      render(template, {
        imports: [WebAudioSound],
        state: {value, source: bufferOf(RATE, () => 1)},
        seconds: 5,
        at: [restart, ...at],
      });

    it(`of 100,000 points is followed on ${name}`, async () => {
      expectSamples(await heard(curveOf(100_000, 4.5)), (time) => wave(Math.min(1, time / 4.5)), 1e-4);
    });

    it(`gives way to a ramp on ${name}, to the sample`, async () => {
      const time = block(1000);
      const audio = await heard(curveOf(30_000, 4.5), [{time, set: {value: {value: 0, duration: 1, mode: 'linear'}}}]);
      expectSamples(audio, (t) => (t < time ? wave(t / 4.5) : wave(time / 4.5) * Math.max(0, 1 - (t - time))), 1e-4);
    });
  }
});
