import {Component, ViewChild} from '@angular/core';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {describeGraph} from '../../testing/describe-graph';
import {renderAudio} from '../../testing/render-audio';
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
  until,
} from '../../testing/template.fixture';
import {WebAudioInstrumentModule} from '../instrument-module';

const voice = (inside) => `<ng-template let-note>${inside}</ng-template>`;
const constant = (inputs = '', inside = OUT) => `<i waConstantSourceNode ${inputs} autoplay>${inside}</i>`;

/** @param steps Maps a block to what is done to the synth there, or to new values of fields. */
function renderSynth(inputs, inside, steps, options = {}) {
  const at = Object.entries(steps).map(([index, step]) => ({
    time: block(index),
    ...(typeof step === 'function' ? {run: (host) => void step(host.ref('synth'), host)} : {set: step}),
  }));
  const template = `<div #synth="Instrument" waSynth ${inputs}>${inside}</div>`;
  return render(template, {imports: [WebAudioInstrumentModule, WebAudioSound], at, ...options});
}
const levelsAt = (audio, times) => times.map((time) => +audio.at(time).toFixed(3) || 0);

describe('waSynth', () => {
  it('is one oscillator of its type where it has no template', async () => {
    const audio = await renderSynth('type="triangle"', '', {0: (synth) => synth.play('A4', {when: 0.02})});
    const expected = await plain((context, out) => {
      const oscillator = new OscillatorNode(context, {type: 'triangle', frequency: 440});
      oscillator.connect(out);
      oscillator.start(0.02);
    });
    expectSamples(audio, expected, 1e-3);
  });

  it('starts the sources and first automations of a voice at the time of its note', async () => {
    const inside = voice(`<i waOscillatorNode type="sawtooth" [frequency]="note.frequency" autoplay>
      <i waBiquadFilterNode frequency="4000" [frequency]="400 | waAudioParam: 0.04">${OUT}</i></i>`);
    const audio = await renderSynth('', inside, {0: (synth) => synth.play('A3', {when: block(15)})});
    const expected = await plain((context, out) => {
      const oscillator = new OscillatorNode(context, {type: 'sawtooth', frequency: 220});
      const filter = new BiquadFilterNode(context, {frequency: 4000});
      filter.frequency.setValueAtTime(4000, block(15)).exponentialRampToValueAtTime(400, block(15) + 0.04);
      oscillator.connect(filter).connect(out);
      oscillator.start(block(15));
    });
    expectSamples(audio, expected, 1e-3);
  });

  it('replaces a note whose key is struck again under the pedal', async () => {
    const strike = (synth) => synth.handleMidi([0xb0, 64, 127, 0x90, 60, 127, 60, 0]);
    const audio = await renderSynth('release="0"', voice(constant()), {0: strike, 15: strike});
    expect(levelsAt(audio, [block(10), block(25)])).toEqual([1, 1]);
  });

  it('starts a sound in a voice at that time too', async () => {
    const state = {ruler: bufferOf(4800, (frame) => frame / RATE)};
    const inside = voice('<i [waSound]="ruler" autoplay></i>');
    const audio = await renderSynth('', inside, {0: (synth) => synth.play(60, {when: 0.05})}, {state});
    expectSamples(audio, (time) => Math.max(0, time - 0.05));
  });

  it('gives each note its own values and envelope', async () => {
    const notes = [
      {time: 0, note: 40, duration: 0.03},
      {time: 0.06, note: 80, duration: 0.03, velocity: 63.5},
    ];
    const inside = voice(constant('[offset]="note.midi / 100 + note.velocity / 127"'));
    const audio = await renderSynth('[adsr]="[0.01, 0.01, 0.5, 0.02]"', inside, {
      0: (synth) => synth.schedule(0, notes),
    });
    expect(levelsAt(audio, [0.005, 0.01, 0.025, 0.04, 0.055, 0.07])).toEqual([0.7, 1.4, 0.7, 0.35, 0, 0.325]);
  });

  it('keeps other bindings live, and takes nodes that come later into the envelope', async () => {
    const inside = voice(constant('[offset]="level"', `${OUT} @if (isDoubled) { <i waGainNode>${OUT}</i> }`));
    const steps = {0: (synth) => synth.play(60, {volume: 0.5}), 10: {level: 0.3}, 20: {isDoubled: true}};
    const audio = await renderSynth('', inside, steps, {state: {level: 1}});
    expect(levelsAt(audio, [block(25)])).toEqual([0.3]);
  });

  it('keeps an automation to the time of its note when it changes before then', async () => {
    const sweep = `<i waGainNode gain="1" [gain]="to | waAudioParam: 0.02 : 'linear'">${OUT}</i>`;
    const steps = {0: (synth) => synth.play(60, {when: 0.05}), 5: {to: 0.5}};
    const audio = await renderSynth('', voice(constant('', sweep)), steps, {state: {to: 0}});
    expect(levelsAt(audio, [0.049, 0.052, 0.06, 0.08])).toEqual([0, 0.95, 0.75, 0.5]);
  });

  it('starts and bends a source that is added to a voice later', async () => {
    const ramp = constant(`offset="1" [offset]="0 | waAudioParam: 0.02 : 'linear'"`);
    const steps = {0: (synth) => synth.play(60, {when: 0.05}), 5: {isOn: true}};
    const audio = await renderSynth('', voice(`@if (isOn) { ${ramp} }`), steps);
    expect(levelsAt(audio, [0.049, 0.052, 0.06, 0.08])).toEqual([0, 0.9, 0.5, 0]);
    const tone = `@if (isOn) { <i waOscillatorNode frequency="220" autoplay>${OUT}</i> }`;
    const bend = (synth) => synth.handleMidi([0xe0, 127, 127, 0x90, 57, 127]);
    const bent = await renderSynth('bendRange="12"', voice(tone), {0: bend, 5: {isOn: true}});
    expect(Math.round(bent.slice(0.02).pitch())).toBe(440);
  });

  it('leaves the nodes of its notes out of the graph that is described', () => {
    const {fixture, host} = mount(`<i #synth="Instrument" waSynth>${voice(constant('id="tone"'))}</i>`, {
      imports: [WebAudioInstrumentModule],
      providers: [offline().provider],
    });
    host.ref('synth').play(60);
    expect(fixture.nativeElement.querySelector('#tone')).not.toBeNull();
    expect(describeGraph(fixture)).toBe('waSynth -> speakers');
  });

  it('feeds the nodes nested in it, but not the outermost nodes of a voice', async () => {
    const mixer = `<i #mix="AudioNode" waGainNode gain="0.25">${OUT}</i>`;
    const inside = voice(mixer + constant('', '<i [waOutput]="mix"></i>').repeat(2));
    const play = {0: (synth) => synth.play(60)};
    expectSamples(await renderSynth('', inside, play), () => 0.5);
    expectSamples(
      await renderSynth('', `@if (true) { <i waGainNode gain="0.5">${OUT}</i> } ${inside}`, play),
      () => 0.25,
    );
  });

  it('takes no block for its voice', async () => {
    const audio = await renderSynth('', `@if (true) { ${OUT} }`, {0: (synth) => synth.play('A4')});
    expect(audio.pitch()).toBeCloseTo(440, 0);
  });

  it('lets the oldest give way to maxVoices, and is silent during a pause', async () => {
    const steps = {
      0: (synth) => [1, 2, 4].forEach((note) => synth.play(note)),
      10: (synth) => synth.pause(),
      20: (synth) => synth.resume(),
    };
    const audio = await renderSynth('maxVoices="2"', voice(constant('[offset]="note.midi"')), steps);
    expect(levelsAt(audio, [block(5), block(15), block(25)])).toEqual([6, 0, 6]);
  });

  it('plays MIDI, and bends on top of the detune of its voice', async () => {
    const inside = voice(`<i waOscillatorNode [frequency]="note.frequency" detune="1200" autoplay>${OUT}</i>`);
    const steps = {0: (synth) => synth.handleMidi([0x90, 57, 127]), 40: (synth) => synth.handleMidi([0xe0, 127, 127])};
    for (const [content, pitch] of [
      [inside, 440],
      ['', 220],
    ]) {
      const audio = await renderSynth('bendRange="12"', content, steps, {seconds: 0.25});
      expect([audio.slice(0, 0.1), audio.slice(0.15)].map((part) => Math.round(part.pitch()))).toEqual([
        pitch,
        2 * pitch,
      ]);
    }
  });

  it('removes the view after the release', async () => {
    let host;
    const shown = () => host.ref('box').nativeElement.querySelectorAll('b').length;
    const play = (synth, it) => {
      host = it;
      synth.play(60, {duration: 0.02});
      expect(shown()).toBe(1);
    };
    await render(`<p #box><i #synth="Instrument" waSynth release="0.02">${voice('<b></b>')}</i></p>`, {
      imports: [WebAudioInstrumentModule],
      at: [{time: 0, run: (it) => play(it.ref('synth'), it)}],
    });
    await until(() => !shown());
  });

  it('plays a note that comes before its template is known', async () => {
    class Early {
      ngOnInit() {
        this.synth.play(60);
      }
    }
    ViewChild('synth', {static: true})(Early.prototype, 'synth');
    const template = `<i #synth="Instrument" waSynth>${voice(constant('offset="0.5"'))}</i>`;
    const component = Component({selector: 'app-early', template, imports: [WebAudioInstrumentModule]})(Early);
    expectSamples(await renderAudio(component, {seconds: 0.02, channels: 1}), () => 0.5);
  });

  it('reports a wrong type', async () => {
    const errors = [];
    const audio = await renderSynth('type="saw"', '', {0: (synth) => synth.play('A4')}, {errors});
    expect(errors).toEqual(['waSynth: [type] cannot be "saw". Use sine, square, sawtooth, triangle.']);
    expect(audio.level()).toBeCloseTo(0.707, 2);
  });
});
