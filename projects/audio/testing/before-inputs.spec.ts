import {Component, Directive, inject} from '@angular/core';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {WebAudioPlayerModule, WebAudioSequence} from 'ngx-audio-graph/player';
import {EARLY, renderEarly} from './angular.fixture';
import {renderAudio} from './render-audio';
import {bufferOf, expectSamples, OUT, RATE, render, serving, wavOf} from './template.fixture';

const imports = [WebAudioPlayerModule, WebAudioEffectsModule, WebAudioInstrumentModule];
const ramp = (frame) => 0.2 + frame / RATE;
const files = {'a.wav': wavOf(2400, ramp), 'b.wav': wavOf(1200, () => 0.5)};
const state = {
  url: 'a.wav',
  buffer: bufferOf(2400, ramp),
  half: 0.5,
  yes: true,
  list: ['a.wav', 'b.wav'],
  sprite: {tail: [0.02, 0.04]},
  notes: {C4: 'a.wav'},
  tone: {frequency: 700, decay: 0.05},
};
const options = {imports, state, providers: [serving(files)]};

const SOUND = '#it="Sound" waSound="a.wav"';
const BOUND_SOUND = '#it="Sound" [waSound]="url" [volume]="half" [rate]="half" [loop]="yes"';
const SEQUENCE = '#it="Sequence" [waSequence]="list" [volume]="half"';
const INSTRUMENT = '#it="Instrument" [waInstrument]="notes" attack="0.02" [release]="half"';
const SOURCE = '#it="AudioNode" waAudioBufferSourceNode';

/** Each sounds as it does when it is called after the inputs have come. */
const CALLS = [
  [SOUND, (sound) => sound.play()],
  [BOUND_SOUND, (sound) => sound.play()],
  ['#it="Sound" [waSound]="buffer"', (sound) => sound.play({when: 0.01})],
  [`${SOUND} [sprite]="sprite"`, (sound) => sound.play('tail')],
  [`${SOUND} retrigger="ignore"`, (sound) => [sound.play(), sound.play()]],
  [`${SOUND} maxVoices="1"`, (sound) => [sound.play({volume: 0.3}), sound.play()]],
  [SOUND, (sound) => [sound.play({volume: 0.3}), sound.stop(), sound.play().stop(0.02)]],
  [SEQUENCE, (sequence) => sequence.play()],
  [SEQUENCE, (sequence) => [sequence.append('b.wav'), sequence.seek(0.03), sequence.play()]],
  ['#it="Sequence" waSequence crossfade="0.01"', (sequence) => [sequence.append('a.wav', 'b.wav'), sequence.play()]],
  [INSTRUMENT, (instrument) => instrument.play('C4')],
  [INSTRUMENT, (instrument) => instrument.play('C4').stop(0.03)],
  [INSTRUMENT, (instrument) => instrument.schedule(0.01, [{time: 0, note: 'C4', duration: 0.02}])],
  [`${INSTRUMENT} midiChannel="2"`, (instrument) => instrument.handleMidi([0x91, 60, 100, 0x90, 60, 50])],
  ['#it="SoundEffect" waSoundEffect="coin"', (effect) => effect.play()],
  ['#it="SoundEffect" [waSoundEffect]="tone" [volume]="half"', (effect) => effect.play()],
  [`${SOURCE} buffer="a.wav" loop`, (source) => source.start()],
  [`${SOURCE} [buffer]="buffer" [playbackRate]="half"`, (source) => source.start(0.01)],
  ['#it="AudioNode" waOscillatorNode type="square" [detune]="half"', (source) => source.start()],
  ['#it="AudioNode" waConstantSourceNode [offset]="half"', (source) => source.start()],
];

for (const place of EARLY) {
  describe(`a call on a view child in ${place}, before its inputs`, () => {
    for (const [attributes, call] of CALLS) {
      it(`sounds as a later one: <i ${attributes}>, ${call}`, async () => {
        const template = `<i ${attributes}>${OUT}</i>`;
        const later = await render(template, {...options, at: [{time: 0, run: (host) => void call(host.ref('it'))}]});
        expect(later.peak()).toBeGreaterThan(0.01);
        expectSamples(await renderEarly(place, template, call, options), later);
      });
    }

    for (const attributes of [`${SOUND} preload="false"`, SEQUENCE, `${INSTRUMENT} preload="false"`]) {
      it(`loads what the inputs name: <i ${attributes}>`, async () => {
        let status;
        const load = (player) => (status = player.load().then(() => player.status()));
        await renderEarly(place, `<i ${attributes}></i>`, load, options);
        expect(await status).toBe('loaded');
      });
    }

    it('renders the sound effect that the inputs name', async () => {
      let buffer;
      const template = '<i #it="SoundEffect" [waSoundEffect]="tone" attack="0"></i>';
      await renderEarly(place, template, (effect) => (buffer = effect.render()), options);
      expect((await buffer).duration).toBe(0.05);
    });

    it('says so when the inputs bring no source', async () => {
      const heard = renderEarly(place, '<i #it="Sound" waSound></i>', (sound) => sound.play(), options);
      await expect(heard).rejects.toThrow('Give it a source');
    });
  });
}

describe('a host directive that never gets an input', () => {
  it('does not wait for one', async () => {
    class Jingle {
      constructor() {
        const sequence = inject(WebAudioSequence);
        sequence.append(state.buffer);
        sequence.play();
      }
    }
    Directive({selector: '[jingle]', hostDirectives: [WebAudioSequence]})(Jingle);
    const host = Component({template: '<i jingle></i>', imports: [Jingle]})(class {});
    expect((await renderAudio(host, {seconds: 0.1, channels: 1})).peak()).toBeCloseTo(0.25, 2);
  });
});
