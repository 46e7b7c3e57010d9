import {TestBed} from '@angular/core/testing';
import * as core from 'ngx-audio-graph';
import * as effects from 'ngx-audio-graph/effects';
import * as instrument from 'ngx-audio-graph/instrument';
import {whenReadyToRender} from 'ngx-audio-graph/internal';
import * as pcm from 'ngx-audio-graph/pcm';
import * as player from 'ngx-audio-graph/player';
import {describeGraph, renderAudio} from 'ngx-audio-graph/testing';
import * as transport from 'ngx-audio-graph/transport';
import {sineOf} from '../../instrument/instrument.fixture';
import {note} from '../../instrument/song/midi-file.fixture';
import {BANK, songOf} from '../../instrument/song/play-song.fixture';
import {ruler} from '../../player/player.fixture';
import {moduleUrl} from '../../testing/live.fixture';
import {bufferOf, expectSamples, offline} from '../../testing/template.fixture';
import {el, inCode, inTemplate} from './from-code.fixture';

const wa = {...core, ...effects, ...instrument, ...pcm, ...player, ...transport};
const out = el(wa.WebAudioDestination);
const tone = (...inside) => el(wa.WebAudioOscillator, {type: 'sawtooth', frequency: 330, autoplay: true}, inside);
const through = (type, inputs, more) => [tone(el(type, inputs, [out], more))];
const it_ = (type, inputs) => el(type, inputs, [], {name: 'it'});
const sound = () => el(wa.WebAudioSound, {waSound: ruler(), autoplay: true, rate: 2});
const stereo = () => bufferOf(4800, (frame, channel) => (channel ? 0.5 : frame / 4800), 2);
const ADD = `registerProcessor('add', class extends AudioWorkletProcessor {
  static parameterDescriptors = [{name: 'factor'}];
  constructor({processorOptions}) { super(); this.add = processorOptions.add; }
  process([[from]], [[to]], {factor}) { to.forEach((_, n) => (to[n] = from[n] * factor[0] + this.add)); return true; }
})`;

/** Each gives its elements, and may do something with the one named `it`. */
const GRAPHS = {
  oscillator: [() => [tone(out)]],
  'buffer source': [() => [el(wa.WebAudioBufferSource, {buffer: ruler(480), loop: true, autoplay: true}, [out])]],
  'constant source': [() => [el(wa.WebAudioConstantSource, {offset: 0.3, autoplay: true}, [out])]],
  gain: [() => through(wa.WebAudioGain, {gain: {value: 0, duration: 0.1, mode: 'linear'}})],
  analyser: [() => through(wa.WebAudioAnalyser, {fftSize: 64, minDecibels: -80})],
  biquad: [() => through(wa.WebAudioBiquadFilter, {type: 'highpass', frequency: '900', Q: 4})],
  convolver: [() => through(wa.WebAudioConvolver, {buffer: ruler(64), normalize: false})],
  delay: [() => through(wa.WebAudioDelay, {delayTime: 0.05}, {options: {maxDelayTime: 0.02}})],
  compressor: [() => through(wa.WebAudioDynamicsCompressor, {threshold: -40})],
  iir: [() => through(wa.WebAudioIIRFilter, {}, {options: {feedforward: [0.1], feedback: [1, -0.9]}})],
  panner: [() => through(wa.WebAudioPanner, {positionX: 3, distanceModel: 'linear'})],
  'stereo panner': [() => through(wa.WebAudioStereoPanner, {pan: -0.5})],
  'wave shaper': [() => through(wa.WebAudioWaveShaper, {curve: [0.5, 0, 0.5]})],
  worklet: [
    () =>
      through(wa.WebAudioWorklet, {parameters: {factor: 0.5}}, {options: {name: 'add', processorOptions: {add: 1}}}),
  ],
  channels: [
    () => [
      el(
        wa.WebAudioChannelMerger,
        {},
        [
          el(wa.WebAudioChannel, {}, [], {name: 'left'}),
          el(wa.WebAudioChannel, {}, [], {name: 'right'}),
          out,
          el(wa.WebAudioBufferSource, {buffer: stereo(), autoplay: true}, [
            el(wa.WebAudioChannelSplitter, {}, [
              el(wa.WebAudioOutput, {waOutput: {ref: 'right'}}),
              el(wa.WebAudioOutput, {waOutput: {ref: 'left'}}),
            ]),
          ]),
        ],
        {options: {numberOfInputs: 2}},
      ),
    ],
  ],
  echo: [() => through(wa.WebAudioEcho, {delayTime: 0.02, feedback: 0.5, mix: 0.4})],
  reverb: [() => through(wa.WebAudioReverb, {duration: 0.1, mix: 0.5})],
  eq: [() => through(wa.WebAudioEq, {low: 6, highFrequency: 2000, high: -6})],
  distortion: [() => through(wa.WebAudioDistortion, {drive: 20})],
  'bit crusher': [() => through(wa.WebAudioBitCrusher, {bits: 3})],
  chorus: [() => through(wa.WebAudioChorus, {speed: 5})],
  phaser: [() => through(wa.WebAudioPhaser, {speed: 5})],
  tremolo: [() => through(wa.WebAudioTremolo, {depth: 1})],
  limiter: [() => through(wa.WebAudioLimiter, {ceiling: -12})],
  gate: [() => through(wa.WebAudioGate, {attack: 0.05})],
  ducker: [() => [it_(wa.WebAudioConstantSource, {autoplay: true}), ...through(wa.WebAudioDucker, {by: {ref: 'it'}})]],
  lfo: [() => [el(wa.WebAudioLfo, {frequency: 20, min: -0.5, type: 'square'}, [out])]],
  recorder: [() => through(wa.WebAudioRecorder, {channels: 1})],
  'sound effect': [() => [it_(wa.WebAudioSoundEffect, {frequency: 600, decay: 0.05})], (it) => it.play()],
  sound: [() => [sound()]],
  buses: [() => [el(wa.WebAudioBus, {volume: 0.5}, [el(wa.WebAudioBus, {volume: 0.3}, [sound(), tone(out)])])]],
  sequence: [() => [el(wa.WebAudioSequence, {waSequence: [ruler(960), ruler(480)], loop: true, autoplay: true})]],
  playlist: [
    () => [it_([wa.WebAudioPlaylist, wa.WebAudioMediaSession], [{waPlaylist: [stereo(), ruler()], index: 1}, {}])],
    (it) => it.play(),
  ],
  'PCM player': [
    () => [it_(wa.WebAudioPcmPlayer, {sampleRate: 8000})],
    (it) => it.play(new Int16Array(400).fill(9000)),
  ],
  'PCM capture': [() => through(wa.WebAudioPcmCapture, {sampleRate: 8000})],
  instrument: [() => [it_(wa.WebAudioInstrument, {waInstrument: {C4: sineOf('C4')}})], (it) => it.play('E4')],
  synth: [() => [it_(wa.WebAudioSynth, {type: 'square', attack: 0.02})], (it) => it.play('A4')],
  'MIDI file': [
    () => [el(wa.WebAudioMidiFile, {waMidiFile: songOf(note(10, 50, 60)), soundfont: BANK, autoplay: true})],
  ],
  patterns: [
    () => [
      el(wa.WebAudioTransport, {bpm: 600, autoplay: true}, [
        el([wa.WebAudioSound, wa.WebAudioPattern], [{waSound: ruler(480)}, {waPattern: 'x.xx'}]),
        el([wa.WebAudioSound, wa.WebAudioStem], [{waSound: ruler(960)}, {at: 0.25, tempo: 300}]),
        el([wa.WebAudioSynth, wa.WebAudioPattern], [{}, {waPattern: ['C4', 'G4'], every: '1/8'}]),
      ]),
    ],
  ],
};

/** These have a test of their own, below or in the browser's spec, or need a template. */
const OTHERS = [
  'WebAudioContext',
  'WebAudioEffect',
  'WebAudioMediaPlayer',
  'WebAudioMediaSource',
  'WebAudioMediaStreamDestination',
  'WebAudioMediaStreamSource',
  'WebAudioMediaStreamTrackSource',
  'WebAudioMicrophone',
  'WebAudioNodeOptions',
  'WebAudioOfflineContext',
  'WebAudioScriptProcessor',
  'WebAudioVoice',
];

describe('createAudio, beside a template', () => {
  for (const [name, [elements, act]] of Object.entries(GRAPHS)) {
    const providers = name === 'worklet' ? [{provide: wa.AUDIO_WORKLET_PROCESSORS, useValue: moduleUrl(ADD)}] : [];

    it(`gives the same samples: ${name}`, async () => {
      const at = act ? [{time: 0, run: (host) => void act(host.ref('it'))}] : [];
      const expected = await renderAudio(inTemplate(elements()), {seconds: 0.1, at, providers});
      expect(expected.peak()).toBeGreaterThan(0.001);
      expectSamples(await renderAudio(inCode(elements()), {seconds: 0.1, at, providers}), expected);
    });

    if (name === 'worklet') continue;
    it(`gives the same connections: ${name}`, async () => {
      const graphOf = async (build) => {
        const {context, provider, heard} = offline({seconds: 0.003});
        TestBed.resetTestingModule().configureTestingModule({providers: [provider]});
        const fixture = TestBed.createComponent(build(elements()));
        fixture.detectChanges();
        const graph = describeGraph(fixture);
        // node-web-audio-api keeps the thread of a worklet until its context has rendered.
        await whenReadyToRender(context, async () => undefined);
        await heard();
        return graph;
      };
      const [expected, found] = [await graphOf(inTemplate), await graphOf(inCode)];
      expect(expected).toContain('speakers');
      expect(found).toBe(expected);
    });
  }

  it('gives the same samples: an offline context with a listener', async () => {
    const [expected, found] = [[], []];
    for (const [build, samples] of [
      [inTemplate, expected],
      [inCode, found],
    ]) {
      const options = {length: 480, sampleRate: 24000, numberOfChannels: 2};
      const context = el(wa.WebAudioOfflineContext, {positionX: 4}, through(wa.WebAudioPanner, {}), {
        name: 'it',
        options,
      });
      const fixture = TestBed.resetTestingModule().createComponent(build([context]));
      fixture.detectChanges();
      samples.push(...(await fixture.componentInstance.ref('it').startRendering()).getChannelData(0));
    }
    expect([found.length, Math.max(...found) > 0.1]).toEqual([480, true]);
    expect(found).toEqual(expected);
  });

  it('is tried on every directive', () => {
    const typesIn = ({types, children}) => [types, ...children.map(typesIn)].flat();
    const tried = Object.values(GRAPHS).flatMap(([elements]) => elements().flatMap(typesIn));
    const untried = Object.entries(wa).filter(([, type]) => type.ɵdir && !tried.includes(type));
    expect(untried.map(([name]) => name).filter((name) => !OTHERS.includes(name))).toEqual([]);
  });
});
