// One contract for every processor: it is its native node, and sounds the same as that node made by hand.
import {createComponent, EnvironmentInjector} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {
  block,
  bufferOf,
  collect,
  componentOf,
  expectSamples,
  mount,
  OUT,
  plain,
  render,
  sleep,
} from '../../testing/template.fixture';
import {AUDIO_CONTEXT, AUDIO_NODE, FEEDBACK_COEFFICIENTS, FEEDFORWARD_COEFFICIENTS} from '../public-api';
import {defaultOf} from 'ngx-audio-graph/internal';

const impulse = () => bufferOf(300, (frame) => Math.sin(frame) / (frame + 1));
const NODES = {
  GainNode: () => ({gain: 0.3}),
  DelayNode: () => ({delayTime: 0.013}),
  BiquadFilterNode: () => ({type: 'peaking', frequency: 900, detune: 40, Q: 3, gain: 9}),
  DynamicsCompressorNode: () => ({threshold: -30, knee: 4, ratio: 8, attack: 0.01, release: 0.1}),
  StereoPannerNode: () => ({pan: -0.4}),
  PannerNode: () => ({
    ...{positionX: 3, positionY: 1, positionZ: -2, orientationX: 0.2, orientationY: 0.4, orientationZ: 1},
    ...{panningModel: 'equalpower', distanceModel: 'linear', refDistance: 2, maxDistance: 20, rolloffFactor: 0.5},
    ...{coneInnerAngle: 20, coneOuterAngle: 200, coneOuterGain: 0.2},
  }),
  WaveShaperNode: () => ({curve: new Float32Array([-0.3, -0.2, 0, 0.6, 0.7]), oversample: '2x'}),
  ConvolverNode: () => ({normalize: false, buffer: impulse()}),
  AnalyserNode: () => ({fftSize: 256, maxDecibels: 0, minDecibels: -20, smoothingTimeConstant: 0.1}),
};
const through = (attributes) =>
  `<ng-container waOscillatorNode type="sawtooth" autoplay><ng-container #node="AudioNode" ${attributes}>${OUT}</ng-container></ng-container>`;
const byHand = (make) =>
  plain(
    (context, out) => {
      const source = new OscillatorNode(context, {type: 'sawtooth'});
      source.connect(make(context)).connect(out);
      source.start();
    },
    {channels: 2},
  );
const withSettings = (name, settings) => (context) => {
  const node = new globalThis[name](context);
  for (const [key, value] of Object.entries(settings)) {
    if (node[key] instanceof AudioParam) node[key].value = value;
    else node[key] = value;
  }
  return node;
};
const offline = () => [{provide: AUDIO_CONTEXT, useValue: new OfflineAudioContext(2, 128, 48000)}];

for (const [name, settingsOf] of Object.entries(NODES)) {
  describe(`wa${name}`, () => {
    const bindings = (keys) => keys.map((key) => `[${key}]="s.${key}"`).join(' ');

    it('is its native node, with the native defaults', () => {
      const {host, fixture} = mount(`<i #node="AudioNode" wa${name}></i>`, {providers: offline()});
      const node = host.ref('node');
      const native = new globalThis[name](node.context);
      expect(node instanceof globalThis[name]).toBe(true);
      expect(fixture.debugElement.children[0].injector.get(AUDIO_NODE) === node).toBe(true);
      for (const [key, value] of Object.entries(node.ɵhost.spec.params ?? {})) {
        expect([key, node[key].value, native[key].value]).toEqual([key, native[key].value, Math.fround(value)]);
      }
      for (const key in node.ɵhost.spec.props)
        expect([key, defaultOf(node.ɵhost.spec, key)]).toEqual([key, native[key]]);
    });

    it('sounds like plain Web Audio, whatever the order of its inputs', async () => {
      const s = settingsOf();
      const expected = await byHand(withSettings(name, s));
      expect(expected.level()).toBeGreaterThan(0.01);
      for (const keys of [Object.keys(s), Object.keys(s).reverse()]) {
        expectSamples(await render(through(`wa${name} ${bindings(keys)}`), {state: {s}, channels: 2}), expected);
      }
    });

    it('takes its inputs as attributes', async () => {
      const s = Object.fromEntries(Object.entries(settingsOf()).filter(([, value]) => typeof value !== 'object'));
      if (name === 'ConvolverNode') s.buffer = impulse();
      const attributes = Object.entries(s).map(([key, value]) =>
        key === 'buffer' ? '[buffer]="s.buffer"' : `${key}="${value}"`,
      );
      const audio = await render(through(`wa${name} ${attributes.join(' ')}`), {state: {s}, channels: 2});
      expectSamples(audio, await byHand(withSettings(name, s)));
    });

    it('keeps its defaults under null', async () => {
      const keys = Object.keys(settingsOf());
      const s = Object.fromEntries(keys.map((key) => [key, null]));
      const audio = await render(through(`wa${name} ${bindings(keys)}`), {state: {s}, channels: 2});
      expectSamples(audio, await byHand(withSettings(name, {})));
    });
  });
}

describe('any node', () => {
  it('takes the channel inputs', async () => {
    const stereo = bufferOf(4800, (_, channel) => (channel ? 0.5 : 0.25), 2);
    const template = `<i waAudioBufferSourceNode [buffer]="stereo" autoplay>
      <i waGainNode channelCount="1" channelCountMode="explicit" [channelInterpretation]="how">${OUT}</i></i>`;
    expectSamples(await render(template, {state: {stereo, how: 'speakers'}}), () => 0.375);
    expectSamples(await render(template, {state: {stereo, how: 'discrete'}}), () => 0.25);
  });

  it('passes over an attribute that a binding replaces', async () => {
    const {host, errors} = mount(through('waGainNode gain="" [gain]="0.25"'), {providers: offline()});
    await sleep();
    expect([host.ref('node').gain.value, errors]).toEqual([0.25, []]);
  });

  for (const [attributes, expected] of [
    ['gain="loud" [gain]="0.25"', []],
    ['gain="loud"', [expect.stringContaining('[gain] cannot be "loud"')]],
  ]) {
    it(`judges ${attributes} only after a first change detection that comes late`, async () => {
      const errors = [];
      TestBed.configureTestingModule({providers: [collect(errors), ...offline()]});
      const environmentInjector = TestBed.inject(EnvironmentInjector);
      const component = createComponent(componentOf(through(`waGainNode ${attributes}`)), {environmentInjector});
      await sleep();
      component.changeDetectorRef.detectChanges();
      await sleep();
      component.destroy();
      expect(errors).toEqual(expected);
    });
  }

  it('names a wrong property and its fix, and plays on', async () => {
    const errors = [];
    const audio = await render(through('waBiquadFilterNode type="lowpas" frequency="900"'), {errors, channels: 2});
    expect(errors).toHaveLength(1);
    expect(errors[0]).toMatch(/^waBiquadFilterNode: \[type\] cannot be "lowpas"\. Use lowpass, highpass, /);
    expectSamples(audio, await byHand(withSettings('BiquadFilterNode', {frequency: 900})));
  });

  it('sends errors to a listened (error) and not to ErrorHandler', async () => {
    const heard = [];
    await render('<i waAnalyserNode fftSize="100" (error)="heard.push($event.message)"></i>', {state: {heard}});
    expect(heard).toHaveLength(1);
    expect(heard[0]).toContain('waAnalyserNode: [fftSize] cannot be "100"');
  });

  it('is silent and says why if its constructor refuses, while the rest plays', async () => {
    const errors = [];
    const audio = await render(
      `<i waConstantSourceNode offset="0.5" autoplay><i waDelayNode maxDelayTime="-1" [delayTime]="1 | waAudioParam: 1">${OUT}</i>${OUT}</i>`,
      {errors},
    );
    expectSamples(audio, () => 0.5);
    expect(errors).toHaveLength(1);
    expect(errors[0]).toContain('waDelayNode: cannot be made with {"maxDelayTime":-1}');
  });
});

describe('fixed options', () => {
  const IIR = {feedforward: [0.1, 0.05], feedback: [1, -0.8]};

  it('come from an attribute', async () => {
    const audio = await render(
      `<i waConstantSourceNode autoplay><i waDelayNode maxDelayTime="2" delayTime="1.5">${OUT}</i></i>`,
      {seconds: 1.6},
    );
    expect([audio.at(1.49), audio.at(1.51)]).toEqual([0, 1]);
  });

  it('come from tokens or from *waNodeOptions', async () => {
    const expected = await byHand((context) => new IIRFilterNode(context, IIR));
    const providers = [
      {provide: FEEDFORWARD_COEFFICIENTS, useValue: IIR.feedforward},
      {provide: FEEDBACK_COEFFICIENTS, useValue: IIR.feedback},
    ];
    expectSamples(await render(through('waIIRFilterNode'), {providers, channels: 2}), expected);
    expectSamples(await render(through('*waNodeOptions="IIR" waIIRFilterNode'), {state: {IIR}, channels: 2}), expected);
  });

  it('rebuild the node when they change, and only then', () => {
    const {host, set} = mount(through('*waNodeOptions="options" waIIRFilterNode'), {
      state: {options: IIR},
      providers: offline(),
    });
    const first = host.ref('node');
    set({options: JSON.parse(JSON.stringify(IIR))});
    expect(host.ref('node') === first).toBe(true);
    set({options: {...IIR, feedforward: [0.2]}});
    const [gain, phase] = [new Float32Array(1), new Float32Array(1)];
    host.ref('node').getFrequencyResponse(new Float32Array(1), gain, phase);
    expect(gain[0]).toBeCloseTo(1, 5);
    set({options: null});
    expect(host.ref('node')).toBeUndefined();
  });

  it('take null as not given, or not given yet', async () => {
    const template = `<i waConstantSourceNode autoplay><i *waNodeOptions="{maxDelayTime: null}" waDelayNode>${OUT}</i>
      <i *waNodeOptions="{feedforward: null, feedback: null}" waIIRFilterNode>${OUT}</i></i>`;
    expectSamples(await render(template), () => 1);
  });

  it('reach only the first node inside', async () => {
    const template = `<i waConstantSourceNode autoplay><i *waNodeOptions="{gain: 0.5}" waGainNode><i waGainNode>${OUT}</i></i></i>`;
    expectSamples(await render(template), () => 0.5);
  });

  it('explain a binding that cannot work, and missing coefficients', async () => {
    const errors = [];
    await render('<i waDelayNode [maxDelayTime]="3"></i><i waIIRFilterNode></i>', {errors});
    expect(errors.join()).toContain('waDelayNode: [maxDelayTime] cannot be 3. It is fixed at construction');
    expect(errors.join()).toContain('provide FEEDFORWARD_COEFFICIENTS');
  });
});

describe('inputs that depend on one another', () => {
  it('moves the decibel range of an analyser either way', () => {
    const {host, set, errors} = mount(
      '<i #node="AudioNode" waAnalyserNode [minDecibels]="min" [maxDecibels]="max"></i>',
      {
        state: {min: -20, max: 0},
        providers: offline(),
      },
    );
    const range = () => [host.ref('node').minDecibels, host.ref('node').maxDecibels];
    expect(range()).toEqual([-20, 0]);
    set({min: -200, max: -150});
    expect([range(), errors]).toEqual([[-200, -150], []]);
  });

  it('applies a convolver’s normalize that comes after its buffer', async () => {
    const buffer = impulse();
    const audio = await render(through('waConvolverNode [buffer]="buffer" [normalize]="normalize"'), {
      state: {buffer, normalize: true},
      at: [{time: block(0), set: {normalize: false}}],
      channels: 2,
    });
    expectSamples(audio, await byHand(withSettings('ConvolverNode', {normalize: false, buffer})));
  });
});
