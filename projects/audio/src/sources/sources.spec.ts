import {
  block,
  bufferOf,
  expectSamples,
  mount,
  offline,
  OUT,
  plain,
  RATE,
  render,
  serving,
  sleep,
  slowFile,
  until,
  wavOf,
} from '../../testing/template.fixture';

const ruler = (length = 9600) => bufferOf(length, (frame) => frame / RATE);
const source = (attributes, inside = '') => `<i #source="AudioNode" ${attributes}>${inside}${OUT}</i>`;
const on = (index, action) => ({time: block(index), run: (host) => action(host.ref('source'))});
const byHand = (make) =>
  plain((context, out) => {
    const node = make(context);
    node.connect(out);
    node.start();
  });

describe('a source', () => {
  it('sounds like a plain oscillator, constant and buffer', async () => {
    const options = {type: 'triangle', frequency: 300, detune: 50};
    expectSamples(
      await render(source('waOscillatorNode autoplay type="triangle" frequency="300" detune="50"')),
      await byHand((context) => new OscillatorNode(context, options)),
    );
    expectSamples(await render(source('waConstantSourceNode autoplay offset="0.3"')), () => 0.3);
    const loop = {buffer: ruler(), loop: true, loopStart: 0.01, loopEnd: 0.03, playbackRate: 1.5, detune: 100};
    const attributes =
      'autoplay [buffer]="buffer" loop loopStart="0.01" loopEnd="0.03" playbackRate="1.5" detune="100"';
    expectSamples(
      await render(source(`waAudioBufferSourceNode ${attributes}`), {state: loop}),
      await byHand((context) => new AudioBufferSourceNode(context, loop)),
    );
  });

  it('plays a periodic wave, whatever the order of it and type, and again after a restart', async () => {
    const wave = '[periodicWave]="[0, 0, 0] | waPeriodicWave: [0, 0.5, 0.25] : true"';
    const terms = {real: [0, 0, 0], imag: [0, 0.5, 0.25], disableNormalization: true};
    const expected = await byHand(
      (context) => new OscillatorNode(context, {periodicWave: new PeriodicWave(context, terms)}),
    );
    expectSamples(await render(source(`waOscillatorNode autoplay ${wave} type="square"`)), expected);
    const again = await render(source(`waOscillatorNode type="square" ${wave} autoplay`), {
      at: [on(10, (node) => node.start())],
    });
    expectSamples(again, (_, frame) => expected.samples[frame < 1280 ? frame : frame - 1280], 1e-4);
  });

  it('leaves a button its own type', async () => {
    const audio = await render(`<button type="button" waOscillatorNode autoplay>${OUT}</button>`);
    expectSamples(audio, await byHand((context) => new OscillatorNode(context)));
  });

  it('is silent until it is started, and follows autoplay both ways', async () => {
    const at = [10, 20, 30].map((index) => ({time: block(index), set: {playing: index !== 20}}));
    const audio = await render(source('waConstantSourceNode [autoplay]="playing"'), {state: {playing: false}, at});
    expectSamples(audio, (_, frame) => Math.floor(frame / 1280) % 2, 0);
  });

  it('ends its run at the time of the next start', async () => {
    const at = [on(0, (node) => [node.start(), node.start(block(10)), node.start(block(25), 0.1)])];
    const audio = await render(source('waAudioBufferSourceNode [buffer]="buffer"'), {state: {buffer: ruler()}, at});
    expectSamples(audio, (_, n) => (n < 1280 ? n : n < 3200 ? n - 1280 : n + 1600) / RATE, 1e-6);
  });

  it('keeps its automation, modulation and connections through a restart, and takes new inputs after it', async () => {
    const template = `${source('waConstantSourceNode autoplay [offset]="offset"')}
      <i waConstantSourceNode offset="10" autoplay><i [waOutput]="source.offset"></i></i>`;
    const at = [on(5, (node) => node.start()), on(10, (node) => node.start()), {time: block(30), set: {offset: 2}}];
    const audio = await render(template, {state: {offset: {value: 0, duration: 0.1, mode: 'linear'}}, at});
    expectSamples(audio, (time, frame) => 10 + (frame < 3840 ? 1 - time * 10 : 2), 1e-4);
  });

  it('lets a ramp take over from one that began before a restart', async () => {
    const at = [
      on(5, (node) => node.start()),
      {time: block(15), set: {offset: {value: 1, duration: 0.04, mode: 'linear'}}},
    ];
    const state = {offset: {value: 0, duration: 0.1, mode: 'linear'}};
    const audio = await render(source('waConstantSourceNode autoplay [offset]="offset"'), {state, at});
    expectSamples(audio, (time) => (time < 0.04 ? 1 - time * 10 : Math.min(1, 0.2 + time * 10)), 1e-4);
  });

  it('takes a new buffer at the next start, or at once under autoplay', async () => {
    const state = {buffer: bufferOf(9600, () => 1)};
    const change = {time: block(10), set: {buffer: bufferOf(9600, () => 2)}};
    const at = [on(0, (node) => node.start()), change, on(20, (node) => node.start())];
    expectSamples(
      await render(source('waAudioBufferSourceNode [buffer]="buffer"'), {state, at}),
      (_, n) => 1 + +(n >= 2560),
    );
    const auto = await render(source('waAudioBufferSourceNode [buffer]="buffer" autoplay'), {state, at: [change]});
    expectSamples(auto, (_, frame) => 1 + +(frame >= 1280));
  });

  it('emits ended when it falls silent, and not for a run that was replaced', async () => {
    const ends = [];
    const at = [on(0, (node) => node.start()), on(5, (node) => node.start())];
    await render(source('waAudioBufferSourceNode [buffer]="buffer" (ended)="ends.push($event.type)"'), {
      state: {buffer: ruler(1000), ends},
      at,
    });
    await until(() => ends.length);
    await sleep(30);
    expect(ends).toEqual(['ended']);
  });

  describe('whose file is still loading', () => {
    async function heardAfter(action) {
      const [slow, {provider, heard}] = [slowFile(wavOf(9600, () => 1)), offline()];
      const providers = [provider, serving({'slow.wav': slow, 'quick.wav': wavOf(9600, () => 0.5)})];
      const page = mount(source('waAudioBufferSourceNode [buffer]="url"'), {state: {url: 'slow.wav'}, providers});
      action(page.host.ref('source'), page.set);
      slow.send();
      await until(() => page.host.ref('source').buffer);
      await sleep(20);
      return heard();
    }

    it('plays when it arrives', async () => {
      expectSamples(await heardAfter((node) => node.start()), () => 1);
    });

    it('does not play after a stop', async () => {
      expectSamples(await heardAfter((node) => [node.start(), node.stop(), node.stop(0.05)]), () => 0);
    });

    it('plays only the latest file', async () => {
      expectSamples(await heardAfter((node, set) => [node.start(), set({url: 'quick.wav'})]), () => 0.5);
    });
  });

  it('tries a file that failed again at the next start', async () => {
    const [files, errors] = [{}, []];
    const at = [on(0, (node) => ((files['a.wav'] = wavOf(9600, () => 1)), node.start()))];
    const audio = await render(source('waAudioBufferSourceNode buffer="a.wav"'), {
      at,
      errors,
      providers: [serving(files)],
    });
    expectSamples(audio, () => 1);
    expect(errors).toHaveLength(1);
  });

  it('names itself and the URL when its file fails, while the rest plays', async () => {
    const errors = [];
    const template = `${source('waAudioBufferSourceNode buffer="gone.wav" autoplay')}<i waConstantSourceNode autoplay>${OUT}</i>`;
    expectSamples(await render(template, {errors, providers: [serving({})]}), () => 1);
    expect(errors).toEqual(['waAudioBufferSourceNode [buffer]: Cannot load gone.wav: the server answered 404.']);
  });
});
