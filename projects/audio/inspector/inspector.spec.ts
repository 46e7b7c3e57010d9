import {StandInContext} from 'ngx-audio-graph/internal';
import {OUT, RATE, serving, slowFile, wavOf} from '../testing/template.fixture';
import {useWarnings} from '../testing/warnings.fixture';
import {eventually, inspect as inspectOn} from './inspector.fixture';

const inspect = (template, options = {}) =>
  inspectOn(template, {context: new OfflineAudioContext(2, 128, RATE), ...options});
const tone = (inside) => `<ng-container waOscillatorNode autoplay>${inside}</ng-container>`;

describe('wa-inspector', () => {
  it('lists the main param of each node and what differs from the default, and follows changes', async () => {
    const {byBox, set} = await inspect(
      `<b waOscillatorNode type="square" detune="7" autoplay>
        <b waBiquadFilterNode [frequency]="cutoff"><b waEcho feedback="0.25">${OUT}</b></b>
      </b>`,
      {state: {cutoff: 1234.5}},
    );
    expect(byBox('.value')).toEqual({
      waOscillatorNode: ['type square', 'frequency 440', 'detune 7'],
      waBiquadFilterNode: ['type lowpass', 'frequency 1235'],
      waEcho: ['mix 0.35', 'delayTime 0.3', 'feedback 0.25', 'filter 24000'],
    });
    set({cutoff: 200});
    await eventually(() => byBox('.value').waBiquadFilterNode, ['type lowpass', 'frequency 200']);
  });

  it('draws wires to nodes, to params and back, and says them in words', async () => {
    const {byBox, texts, element} = await inspect(`
      ${tone(`<b #echo="AudioNode" waDelayNode><b waGainNode gain="0.5"><i [waOutput]="echo"></i>${OUT}</b></b>`)}
      <b waConstantSourceNode autoplay><i [waOutput]="echo.delayTime"></i></b>`);
    expect(byBox('.unseen')).toEqual({
      waOscillatorNode: ['Feeds waDelayNode'],
      waDelayNode: ['Feeds waGainNode'],
      waGainNode: ['Feeds waDelayNode feedback, speakers'],
      waConstantSourceNode: ['Feeds waDelayNode delayTime'],
    });
    expect([texts('g.signal'), texts('g.feedback'), texts('g.param')]).toEqual([
      ['', '', ''],
      ['feedback'],
      ['delayTime'],
    ]);
    expect(element.innerHTML).not.toMatch(/NaN|undefined/);
    expect(texts('.notes li')).toEqual([]);
  });

  it('shows buses, and the file and voices of a sound', async () => {
    const {byBox, texts, host} = await inspect('<p waBus volume="0.5"><b #kick="Sound" waSound="a/kick.wav"></b></p>', {
      providers: [serving({'a/kick.wav': wavOf(128, () => 1)})],
    });
    host.ref('kick').play();
    await eventually(() => byBox('.value'), {
      waBus: ['volume 0.5', 'voices 1'],
      waSound: ['file kick.wav', 'volume 1', 'voices 1'],
    });
    expect(texts('.bus .label')).toEqual(['waBus']);
    expect(byBox('.unseen')).toEqual({waBus: ['Feeds speakers'], waSound: ['Feeds waBus']});
  });

  it('draws only what is within an element and what that feeds, but tells of what silences it further on', async () => {
    const {texts, element} = await inspect(
      `<div waBus muted><p waBus><b #part><i waDelayNode>${OUT}</i></b><b waOscillatorNode>${OUT}</b></p></div>`,
      {attributes: '[within]="part"'},
    );
    expect([...element.querySelectorAll('.label')].map((label) => label.textContent)).toEqual(['Bus#2', 'Delay']);
    expect(texts('.notes li')).toEqual(['waBus#1: Muted or at volume 0. Nothing gets through it.']);
  });

  it('shows another context than its own', async () => {
    const {texts} = await inspect(
      `${tone(OUT)}<p #other="AudioContext" waOfflineAudioContext><b waGainNode>${OUT}</b></p>`,
      {
        attributes: '[context]="other"',
      },
    );
    expect(texts('.label')).toEqual(['waGainNode', 'speakers']);
  });

  it('draws a hundred nodes of a large graph, with the speakers, and counts the rest', async () => {
    const {texts, set} = await inspect(`@for (id of ids; track id) {${tone(OUT)}}`, {
      state: {ids: [...Array(120).keys()]},
    });
    expect(texts('.label').length).toBe(100);
    expect(texts('.label')).toContain('speakers');
    expect(texts('.notes li')[0]).toMatch(/^21 more nodes/);
    set({ids: []});
    await eventually(() => texts('.label, .notes li'), ['There is no audio directive here.']);
  });

  it('draws stand-ins, and says that they are silent', async () => {
    const {texts} = await inspect(tone(OUT), {context: new StandInContext()});
    expect(texts('.label, .notes li')).toEqual([
      'waOscillatorNode',
      'speakers',
      'There is no Web Audio here, so nothing sounds.',
    ]);
  });

  describe('marks', () => {
    useWarnings();

    it('the end of a branch that reaches no destination, until it does', async () => {
      const {byBox, texts, set} = await inspect(tone(`<b waGainNode>@if (wired) {${OUT}}</b>`), {
        state: {wired: false},
      });
      expect(byBox('.mark')).toEqual({waGainNode: ['No destination']});
      expect(texts('.deadEnd .label')).toEqual(['waOscillatorNode', 'waGainNode']);
      expect(texts('.notes li')[0]).toMatch(/^waGainNode: .*waAudioDestinationNode/);
      set({wired: true});
      await eventually(() => texts('.mark, .deadEnd, .notes li'), []);
    });

    it('a loop that leads nowhere, and one without a delay', async () => {
      const {byBox} = await inspect(
        tone(`
          <b #echo="AudioNode" waDelayNode><b waStereoPannerNode><i [waOutput]="echo"></i></b></b>
          <b #gain="AudioNode" waGainNode><i [waOutput]="gain"></i>${OUT}</b>`),
      );
      expect(byBox('.mark')).toEqual({waStereoPannerNode: ['No destination'], waGainNode: ['Loop without a delay']});
    });

    it('no branch that ends in an analyser, a recorder or a hand-made node', async () => {
      const context = new OfflineAudioContext(2, 128, RATE);
      const {texts} = await inspect(
        ['<b waAnalyserNode></b>', '<b waRecorder></b>', '<b [waOutput]="own"></b>'].map(tone).join(''),
        {
          context,
          state: {own: new GainNode(context)},
        },
      );
      expect(texts('.label').length).toBe(6);
      expect(texts('.mark')).toEqual([]);
    });

    it('what development mode warns of, for as long as the directive is there', async () => {
      const {byBox, texts, set} = await inspect(
        `${tone(`<b waGainNode volume="0.5">${OUT}</b>`)} @if (shown) {<i [waOutput]="null"></i>}`,
        {state: {shown: true}},
      );
      expect(byBox('.mark')).toEqual({waGainNode: ['No input "volume"']});
      expect(texts('.notes li')).toEqual([
        expect.stringContaining('"gain"?'),
        expect.stringMatching(/^waOutput: No parent/),
      ]);
      set({shown: false});
      await eventually(() => texts('.notes li').length, 1);
    });

    it('no branch that ends in a meter, for as long as that is there', async () => {
      const {byBox, set} = await inspect(tone('@if (shown) {<wa-meter />}'), {state: {shown: true}});
      await eventually(() => byBox('.mark'), {});
      set({shown: false});
      await eventually(() => byBox('.mark'), {waOscillatorNode: ['No destination']});
    });

    it('a source that was never started, until it is', async () => {
      const {byBox, host} = await inspect(`<b #tone="AudioNode" waOscillatorNode>${OUT}</b>`);
      expect(byBox('.mark')).toEqual({waOscillatorNode: ['Never started']});
      host.ref('tone').start();
      await eventually(() => byBox('.mark'), {});
    });

    it('a gain of zero and a muted bus, but not a gain that is modulated or the gain of a filter', async () => {
      const {byBox} = await inspect(`
        ${tone(`<b waGainNode gain="0">${OUT}</b><b #ring="AudioNode" waGainNode gain="0">${OUT}</b>`)}
        ${tone(`<i [waOutput]="ring.gain"></i><b waBiquadFilterNode gain="0">${OUT}</b>`)}
        <p waBus muted></p>`);
      expect(byBox('.mark')).toEqual({'waGainNode#1': ['Gain is 0'], waBus: ['Muted or at volume 0']});
    });

    it('no gain that faded out during a render', async () => {
      const context = new OfflineAudioContext(1, RATE / 10, RATE);
      const fade = `<b waGainNode gain="1" [gain]="0 | waAudioParam: 0.01">${OUT}</b>`;
      const {byBox} = await inspect(tone(fade), {context});
      await context.startRendering();
      await eventually(() => byBox('.value').waGainNode, ['gain 0']);
      expect(byBox('.mark')).toEqual({});
    });

    it('a failed load with its cause, a file that is still loading, and a missing buffer', async () => {
      const slow = slowFile(wavOf(128, () => 1));
      const {byBox, texts} = await inspect(
        `<b waSound="gone.wav"></b><b waAudioBufferSourceNode buffer="slow.wav" autoplay>${OUT}</b><b waConvolverNode>${OUT}</b>`,
        {providers: [serving({'slow.wav': slow})]},
      );
      const marks = {waSound: ['Failed'], waAudioBufferSourceNode: ['No buffer'], waConvolverNode: ['No buffer']};
      await eventually(() => byBox('.mark'), marks);
      expect(texts('.notes li').join('\n')).toMatch(/gone\.wav.*404.*\n.*still loading.*\n.*\[buffer\]/);
      slow.send();
      await eventually(() => Object.keys(byBox('.mark')), ['waSound', 'waConvolverNode']);
    });
  });
});
