import {cablesOf} from 'ngx-audio-graph/internal';
import {describeGraph} from 'ngx-audio-graph/testing';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, OUT, RATE, until} from '../../testing/template.fixture';
import {eventually, show as showOn, useFrameCount} from '../visuals.fixture';

const ALL = '<wa-meter #meter /><wa-spectrum /><wa-scope />';
const steady = (...levels) => bufferOf(RATE, (_, channel) => levels[channel], levels.length);
const peaksOf = (meter) => meter.levels().map(({peak}) => Math.round(peak));

describe('live visuals', () => {
  const live = useLiveContext();
  const frames = useFrameCount();
  const show = (template, state) => showOn(template, {state, providers: live.providers});

  /** Waits for a quarter of a second in which no analyser is read. */
  async function rests() {
    const {getFloatTimeDomainData: read} = AnalyserNode.prototype;
    let reads;
    AnalyserNode.prototype.getFloatTimeDomainData = function (samples) {
      reads++;
      read.call(this, samples);
    };
    const isAtRest = async () => ((reads = 0), await live.record(0.25), await frames.during(2), !reads);
    await until(isAtRest).finally(() => (AnalyserNode.prototype.getFloatTimeDomainData = read));
  }

  it('meter the peak and RMS of each channel, and clipping', async () => {
    const tone = bufferOf(RATE, (frame, channel) => [0.5, 2][channel] * Math.sin((2 * Math.PI * frame) / 64), 2);
    const {host, find} = show('<b [waSound]="tone" loop autoplay><wa-meter #meter /></b>', {tone});
    const read = ({peak, rms, held, clipping}) => [...[peak, rms, held].map(Math.round), clipping];
    await eventually(
      () => host.ref('meter').levels().map(read),
      [
        [-6, -9, -6, false],
        [6, 3, 6, true],
      ],
    );
    expect(host.ref('meter').level()).toBeCloseTo(6.02, 1);
    expect(['now', 'text'].map((name) => find('wa-meter').getAttribute(`aria-value${name}`))).toEqual([
      '0',
      '6 dB, clipping',
    ]);
  });

  it('show the nearest node, sound or bus, or [for]', async () => {
    const {host} = show(
      `<b #outer="Sound" [waSound]="dc" loop autoplay>
        <wa-meter #sound channels="1" />
        <p waBus volume="0.1">
          <wa-meter #bus channels="1" />
          <i waConstantSourceNode offset="0.1" autoplay><wa-meter #node channels="1" />${OUT}</i>
          <wa-meter #other channels="1" [for]="outer" />
        </p>
      </b>`,
      {dc: steady(0.5)},
    );
    const meters = ['sound', 'bus', 'node', 'other'];
    await eventually(() => meters.flatMap((name) => peaksOf(host.ref(name))), [-6, -40, -20, -6]);
  });

  it('move to another node when [for] changes, and stay on it', async () => {
    const {host, set} = show(
      `<i #a="AudioNode" waConstantSourceNode offset="0.1" autoplay></i>
      <i #b="AudioNode" waConstantSourceNode offset="0.5" autoplay></i>
      <wa-meter #meter channels="1" [for]="second ? b : a" />`,
    );
    await eventually(() => peaksOf(host.ref('meter')), [-20]);
    set({second: true});
    await until(() => cablesOf(host.ref('b')).length);
    const [tap] = cablesOf(host.ref('b'));
    await eventually(() => peaksOf(host.ref('meter')), [-6]);
    await frames.during(3);
    expect([cablesOf(host.ref('a')).length, cablesOf(host.ref('b'))[0] === tap]).toEqual([0, true]);
  });

  it('leave a sound and a sequence around them on the speakers, sample for sample, as they come and go', async () => {
    const {host, set, fixture} = show(
      `<b [waSound]="dc" loop autoplay>@if (shown) {${ALL}}</b>
      <b [waSequence]="items" autoplay>@if (shown) {<wa-spectrum />}</b>`,
      {dc: steady(0.25), items: Array(60).fill(steady(0.125)), shown: true},
    );
    const isUnchanged = ({samples}) => samples.every((sample) => Math.abs(sample - 0.375) < 1e-6);
    await eventually(() => peaksOf(host.ref('meter')), [-12, -12]);
    await live.hears(isUnchanged);
    expect(describeGraph(fixture)).toBe('waSound -> AudioWorkletNode\nwaSequence -> AudioWorkletNode');
    set({shown: false});
    await live.hears(isUnchanged);
  });

  it('draw a tone in its band at its level, and its wave', async () => {
    const {find} = show(
      '<b waOscillatorNode frequency="250" autoplay><b waGainNode gain="0.1"><wa-spectrum bandsPerOctave="1" minDecibels="-40" /><wa-scope /></b></b>',
    );
    // The fourth octave, and -20 dB of -40.
    const bars = () =>
      find('.bars')
        .getAttribute('d')
        ?.replace(/-([\d.]+)/g, (_, height) => `-${(+height).toFixed(2)}`);
    await eventually(bars, 'M3.5 1v-0.50');
    const isTheWave = (point) => {
      const [x, y] = point.split(' ').map(Number);
      return Math.abs(y + 10 * Math.sin((10 * Math.PI * x) / 1000)) < 0.2;
    };
    const points = () => find('wa-scope path').getAttribute('d').slice(1).split('L');
    await until(() => points().length > 100 && points().every(isTheWave));
  });

  it('ask for no frames while a node is silent, and wake when it sounds', async () => {
    const {host, find} = show(`<b #tone="AudioNode" waOscillatorNode>${ALL}</b>`);
    await until(() => cablesOf(host.ref('tone')).length === 3);
    await frames.stop();
    host.ref('tone').start();
    await until(() => host.ref('meter').level() > -1);
    expect(await frames.during(5)).toBeGreaterThan(4);
    host.ref('tone').stop();
    await frames.stop();
    expect(host.ref('meter').level()).toBe(-Infinity);
    expect([find('.bars').getAttribute('d'), find('wa-scope path').getAttribute('d')]).toEqual(['', 'M0 0H1000']);
  });

  it('run no timer while idle, once what they show has died away', async () => {
    const {host, set} = show(
      `<b #dc="AudioNode" waConstantSourceNode offset="0.01"><wa-meter #meter [idle]="idle" /></b>`,
      {idle: true},
    );
    await until(() => cablesOf(host.ref('dc')).length);
    await rests();
    host.ref('dc').start();
    await live.record(0.2);
    expect(host.ref('meter').level()).toBe(-Infinity);
    set({idle: false});
    await eventually(() => peaksOf(host.ref('meter')), [-40, -40]);
    set({idle: true});
    await live.record(0.4);
    expect(peaksOf(host.ref('meter'))).toEqual([-40, -40]);
    host.ref('dc').stop();
    await rests();
    expect(host.ref('meter').level()).toBe(-Infinity);
  });

  it('fall silent and rest when their node is destroyed', async () => {
    const {host, set} = show(
      `@if (!gone) {<b #dc="AudioNode" waConstantSourceNode offset="0.01" autoplay></b>}<wa-meter #meter [for]="node" />`,
    );
    set({node: host.ref('dc')});
    await eventually(() => peaksOf(host.ref('meter')), [-40, -40]);
    set({gone: true});
    await until(() => host.ref('meter').level() === -Infinity);
    await rests();
    await frames.stop();
  });

  it('show a click of a sound that was at rest', async () => {
    const {host} = show('<b #click="Sound" [waSound]="audio"><wa-meter #meter /></b>', {
      audio: bufferOf(480, () => 0.5),
    });
    await until(() => cablesOf(host.ref('click')).length === 2);
    await live.record(0.4);
    // A page that is held up for longer than an analyser remembers does miss one.
    await until(async () => {
      host.ref('click').play();
      await live.record(0.3);
      return Math.round(host.ref('meter').levels()[0].held) === -6;
    });
  });

  it('ask for no frames and leave nothing connected while off screen, and after they go', async () => {
    const {host, set, find} = show(`<b #tone="AudioNode" waOscillatorNode autoplay>@if (shown) {${ALL}}</b>`, {
      shown: true,
    });
    const cables = () => cablesOf(host.ref('tone')).length;
    await until(() => host.ref('meter').level() > -1);
    find('b').style.cssText = 'position: fixed; top: -500px; width: 100px';
    await frames.stop();
    expect([cables(), host.ref('meter').level()]).toEqual([0, -Infinity]);
    find('b').style.cssText = '';
    await eventually(cables, 3);
    set({shown: false});
    expect(cables()).toBe(0);
    await frames.stop();
  });

  it('fall silent while the context is suspended, and find a source again after its disconnect()', async () => {
    const {host} = show(
      `<b #tone="AudioNode" waOscillatorNode autoplay><b waGainNode gain="0.01">${ALL}</b><wa-scope /></b>`,
    );
    await eventually(() => peaksOf(host.ref('meter')), [-40, -40]);
    await live.context.suspend();
    await frames.stop();
    expect(host.ref('meter').level()).toBe(-Infinity);
    await live.context.resume();
    await eventually(() => peaksOf(host.ref('meter')), [-40, -40]);
    host.ref('tone').disconnect();
    await eventually(() => cablesOf(host.ref('tone')).length, 1);
  });
});
