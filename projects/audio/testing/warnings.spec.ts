import {Component, Directive, Input} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {WebAudioGain} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {provideSounds, SoundService, WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioVisualsModule} from 'ngx-audio-graph/visuals';
import {renderAudio} from './render-audio';
import {bufferOf, mount, offline, OUT, RATE, sleep, until} from './template.fixture';
import {useWarnings} from './warnings.fixture';

const MODULES = [WebAudioPlayerModule, WebAudioEffectsModule, WebAudioInstrumentModule];
const buffer = bufferOf(RATE, () => 1);
const tone = (inside) => `<ng-container waOscillatorNode autoplay>${inside}</ng-container>`;
const containing = (...texts) => texts.map((text) => expect.stringContaining(text));

describe('the warnings of development mode', () => {
  const warnings = useWarnings();

  /** For those that come at once. */
  async function warningsOf(template, {imports = [], providers = [], state} = {}) {
    const {errors} = mount(template, {
      imports: [...MODULES, ...imports],
      providers: [offline().provider, ...providers],
      state: {buffer, ...state},
    });
    await sleep();
    expect(errors).toEqual([]);
    return warnings.printed;
  }

  describe('of a near miss', () => {
    for (const [attributes, meant] of [
      ['waOscillatorNode frequncy="220"', 'frequency'],
      ['waOscillatorNode autoPlay', 'autoplay'],
      ['waGainNode volume="0.5"', 'gain'],
      ['waGainNode gian="0.5"', 'gain'],
      ['waDelayNode delay-time="0.5"', 'delayTime'],
      ['waBiquadFilterNode q="5"', 'Q'],
      ['waAudioBufferSourceNode src="a.wav"', 'buffer'],
      ['waSound gain="0.5"', 'volume'],
      ['waSound playbackRate="2"', 'rate'],
      ['waPlaylist loop', 'repeat'],
      ['waBus mute', 'muted'],
      ['waEcho feedbak="0.5"', 'feedback'],
      ['waMicrophone enable', 'enabled'],
      ['waAudioDestinationNode quiteAfter="2"', 'quietAfter'],
      ['waOfflineAudioContext length="128" sampleRate="48000" numberOfChanels="1"', 'numberOfChannels'],
    ]) {
      it(`offer ${meant} for ${attributes}`, async () => {
        const [directive] = attributes.split(' ');
        expect(await warningsOf(`<ng-container ${attributes} />`)).toEqual([
          expect.stringMatching(new RegExp(`^${directive}: No input .* Did you mean "${meant}"\\?$`)),
        ]);
      });
    }

    it('come for the visuals too, and leave their other attributes alone', async () => {
      const template = `
        <wa-waveform zom="2" src="a.wav" id="a" title="Song" aria-label="Song" label="Place" hidden />
        <i waGainNode><wa-meter chanels="1" role="meter" idle /><wa-scope duration="0.1" style="height: 2em" /></i>`;
      expect(await warningsOf(template, {imports: [WebAudioVisualsModule]})).toEqual([
        'wa-waveform: No input "zom". The attribute does nothing. Did you mean "zoom"?',
        ...containing('Did you mean "source"?', 'wa-meter: No input "chanels"'),
      ]);
    });

    it('come once for all the rounds of a loop, on an element too', async () => {
      const template = '@for (n of [1, 2, 3]; track n) {<button waGainNode volume="1"></button>}';
      expect(await warningsOf(template)).toEqual(containing('"volume"'));
    });

    it("leave alone the element's own attributes, and those of other directives", async () => {
      class Knob {}
      Input()(Knob.prototype, 'volume');
      const knob = Directive({selector: '[gains]'})(Knob);
      const panel = Component({selector: 'app-panel', template: '', hostDirectives: [WebAudioGain]})(class {});
      const template = `
        <input waEcho type="range" min="0" max="1" step="0.1" value="1" name="mix" class="gain" data-mix="1" />
        <button waSound type="button" role="switch" title="Pan" aria-label="Loop" tabindex="0" autofocus></button>
        <img waSound src="data:," alt="" /><i waGainNode gains volume="1"></i><i waBus waSound volume="1" rate="2"></i>
        <app-panel volume="1" />`;
      expect(await warningsOf(template, {imports: [knob, panel]})).toEqual([]);
    });
  });

  it('tell of a waOutput with no parent, but not of a destination', async () => {
    const template = `<i #out="AudioNode" waAudioDestinationNode></i><i [waOutput]="out"></i>
      ${tone('<i [waOutput]="out"></i>')}<i waOscillatorNode [waOutput]="out"></i>`;
    expect(await warningsOf(template)).toEqual(containing('waOutput: No parent node'));
  });

  it('tell of preservesPitch on a sound that is never a stream', async () => {
    const template = `<i [waSound]="buffer" preservesPitch></i><i [waSound]="buffer" preservesPitch="false"></i>
      <i [waSound]="buffer" preservesPitch [stream]="undefined"></i><i [waSound]="buffer" preservesPitch [stream]="false"></i>`;
    const providers = [provideSounds({talk: {source: buffer, preservesPitch: true}})];
    await warningsOf(template, {providers});
    TestBed.inject(SoundService).play('talk');
    expect(warnings.printed).toEqual(containing('waSound: preservesPitch', 'SoundService: preservesPitch'));
  });

  describe('of a signal that goes nowhere', () => {
    const options = (more) => ({imports: MODULES, providers: [offline().provider], state: {buffer}, ...more});

    it('name where it ends, once for each place, and only for what has started', async () => {
      const template = `
        @for (n of [1, 2]; track n) {${tone('<i waGainNode></i>')}}
        <button #again="AudioNode" waConstantSourceNode autoplay>Stop</button>
        <i #sound="Sound" [waSound]="buffer" autoplay><i waEcho></i></i>
        <i waOscillatorNode></i><i [waSound]="buffer"><i waGainNode></i></i>`;
      const printed = await warnings.of(
        template,
        options({act: ({host}) => (host.ref('again').start(), until(host.ref('sound').playing))}),
      );
      expect(printed.sort()).toEqual([
        expect.stringMatching(/^waConstantSourceNode: Reaches no speakers.*import WebAudioModule/),
        expect.stringMatching(/^waOscillatorNode: .*ends in waGainNode.*waAudioDestinationNode/),
        expect.stringMatching(/^waSound: .*ends in waEcho/),
      ]);
    });

    it('spare every graph that is right', async () => {
      const speaker = Component({selector: 'app-speaker', imports: MODULES, template: `@if (false) {${OUT}}`})(
        class {},
      );
      const template = `
        ${tone(`<i #tremolo="AudioNode" waGainNode>${OUT}</i><i waGainNode></i>`)}
        ${tone('<i waGainNode><i [waOutput]="tremolo.gain"></i></i>')}
        ${tone(`<i waGainNode>@if (false) {${OUT}}</i>`)}
        ${tone(`<p>@defer (when false) {${OUT}}</p>`)}
        ${tone('<app-speaker />')}
        ${tone('<i [waOutput]="null"></i>')}
        ${tone('<i waAnalyserNode></i>')}
        ${tone('<i waRecorder></i>')}
        ${tone('<i #gain="AudioNode" waGainNode></i>')}
        ${tone('<i #echo="AudioNode" waEcho></i>')}
        <i #direct="AudioNode" waOscillatorNode autoplay></i>
        <i waBus><i [waSound]="buffer" autoplay></i>${tone(OUT)}</i>
        <i [waSound]="buffer" autoplay><i waAnalyserNode></i></i>`;
      async function act({host}) {
        await sleep();
        for (const node of ['gain', 'echo', 'direct'].map((name) => host.ref(name))) {
          node.connect(node.context.destination);
        }
      }
      expect(await warnings.of(template, options({act, imports: [...MODULES, speaker]}))).toEqual([]);
    });
  });
});

describe("an entry point's module", () => {
  for (const module of MODULES) {
    it(`brings the core's directives: ${module.name}`, async () => {
      const template = `<i waConstantSourceNode autoplay><i waGainNode gain="0.5">${OUT}</i></i>`;
      const audio = await renderAudio(Component({template, imports: [module]})(class {}), {seconds: 0.01});
      expect(audio.peak()).toBe(0.5);
    });
  }
});
