import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {block, bufferOf, expectSamples, RATE} from '../../testing/template.fixture';
import {signalThrough, sine} from '../effects.fixture';

const TIMES = 'attack="0.01" hold="0.02" release="0.03"';
const isLoud = (time) => time >= 0.01 && time < 0.03;
/** What those times make of that: up from 0.01 s, and down from 0.05 s. */
const amount = (time) => Math.max(0, Math.min(1, (time - 0.01) / 0.01, (0.08 - time) / 0.03));

describe('waGate', () => {
  it('opens over attack, holds, and closes over release, on both sides at once', async () => {
    const signal = (time, _, channel) => (channel && isLoud(time) ? -0.11 : 0.09);
    const audio = await signalThrough(`waGate threshold="-20" ${TIMES}`, signal, {channels: 2});
    expectSamples(audio, (time, frame, channel) => amount(time) * signal(time, frame, channel), 3e-4);
  });

  it('stays open between the peaks of a bass', async () => {
    const signal = (time) => 0.02 * sine(20, time);
    expectSamples((await signalThrough('waGate', signal, {seconds: 0.2})).slice(0.05), signal, 1e-7);
  });
});

describe('waDucker', () => {
  const voice = () => bufferOf(0.03 * RATE, (frame) => (isLoud(frame / RATE) ? 0.125 : 0.0625));
  const duck = (attributes, beside, {state, ...options} = {}) =>
    signalThrough(`waDucker threshold="-20" ${attributes}`, () => 1, {
      imports: [WebAudioPlayerModule],
      state: {voice: voice(), ...state},
      beside,
      ...options,
    });
  const STEADY = '<i #steady="AudioNode" waConstantSourceNode autoplay><i waAnalyserNode></i></i>';

  for (const [kind, beside] of Object.entries({
    sound: '<i #other="Sound" [waSound]="voice" autoplay></i>',
    bus: '<i #other="Bus" waBus><i [waSound]="voice" autoplay></i></i>',
  })) {
    it(`goes down to level while a ${kind} is over the threshold, and leaves that ${kind} heard`, async () => {
      const audio = await duck(`[by]="other" level="0.2" ${TIMES}`, beside);
      const samples = voice().getChannelData(0);
      expectSamples(audio, (time, frame) => 1 - 0.8 * amount(time) + (samples[frame] ?? 0), 3e-3);
    });
  }

  it('comes back when it has nothing to listen to', async () => {
    const audio = await duck('[by]="listens ? steady : null" attack="0" hold="0" release="0"', STEADY, {
      state: {listens: true},
      at: [{time: block(10), set: {listens: false}}],
    });
    expectSamples(audio.slice(block(11)), () => 1, 0);
  });

  it('refuses what is no node, and what it feeds itself', async () => {
    const errors = [];
    expectSamples(await duck('[by]="other"', '<i #other></i>', {errors}), () => 1, 0);
    expectSamples(await duck('[by]="effect"', '', {errors}), () => 1, 0);
    expect(errors).toEqual([
      expect.stringMatching(/^waDucker: \[by] cannot be .* A reference needs a name/),
      expect.stringMatching(/^waDucker: \[by] cannot be .* The ducker feeds that/),
    ]);
  });
});
