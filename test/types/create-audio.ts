// `npm run check` compiles this. Nothing runs it.
import {Directive, input, type Signal, signal} from '@angular/core';
import * as core from 'ngx-audio-graph';
import {createAudio} from 'ngx-audio-graph';
import {WebAudioEcho} from 'ngx-audio-graph/effects';
import {WebAudioInstrument, WebAudioSynth} from 'ngx-audio-graph/instrument';
import {WebAudioPlaylist, WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';

declare const level: Signal<number>;
declare const stream: MediaStream;

const gain: core.WebAudioGain = createAudio(core.WebAudioGain, {gain: level, channelCount: 1});
createAudio(core.WebAudioOscillator, {
  type: 'square',
  frequency: {value: 1, duration: 1, mode: 'linear'},
  autoplay: signal(true),
});
createAudio(core.WebAudioOscillator, {channelCountMode: 'explicit'}, {parent: gain});
createAudio(core.WebAudioDelay, {maxDelayTime: 2, delayTime: null});
createAudio(core.WebAudioIIRFilter, {feedforward: [1], feedback: [1]});
createAudio(core.WebAudioMediaStreamSource, {mediaStream: stream});
createAudio(core.WebAudioWorklet, {name: 'a', processorOptions: {}, parameters: {b: 1}, channelCount: 1});
createAudio(core.WebAudioOfflineContext, {length: 1, positionX: level, autoplay: ''});
createAudio(core.WebAudioOutput, {waOutput: gain.gain});
createAudio(WebAudioEcho, {mix: level, feedback: 0.5});
createAudio(WebAudioPlaylist, {waPlaylist: ['a.mp3'], index: level, volume: level});
createAudio(WebAudioInstrument, {waInstrument: 'marimba', midiInput: null, attack: 0});
const [, pattern] = createAudio([WebAudioSynth, WebAudioPattern<string>], [{type: 'square'}, {waPattern: ['C4']}], {
  parent: createAudio(WebAudioTransport, {bpm: 90}),
});
createAudio(WebAudioSound, {waSound: 'a.mp3', rate: pattern.step});

// @ts-expect-error A wrong name.
createAudio(core.WebAudioGain, {gian: 1});
// @ts-expect-error The member's name.
createAudio(core.WebAudioGain, {gainInput: 1});
// @ts-expect-error The member's name.
createAudio(WebAudioInstrument, {source: 'marimba'});
// @ts-expect-error A wrong type.
createAudio(core.WebAudioGain, {gain: true});
// @ts-expect-error A signal of a wrong type.
createAudio(core.WebAudioGain, {gain: signal(true)});
// @ts-expect-error A wrong word.
createAudio(core.WebAudioOscillator, {type: 'sin'});
// @ts-expect-error Another node's option.
createAudio(core.WebAudioBiquadFilter, {feedforward: [1]});
// @ts-expect-error A signal that is no input.
createAudio(core.WebAudioMicrophone, {status: 'on'});
// @ts-expect-error It has no channel inputs.
createAudio(core.WebAudioMicrophone, {channelCount: 1});
// @ts-expect-error A native node is no parent.
createAudio(core.WebAudioGain, {}, {parent: {} as GainNode});

@Directive()
abstract class Base {
  readonly inherited = input<number>();
}

@Directive({selector: '[waOwn]'})
class Own extends Base {}

const pair: readonly [core.WebAudioGain, Own] = createAudio([core.WebAudioGain, Own], [{gain: 1}, {inherited: 1}]);
createAudio([core.WebAudioGain, core.WebAudioDestination], [{gain: 1}], {parent: pair[0]});
// @ts-expect-error The other directive's input.
createAudio([core.WebAudioGain, Own], [{inherited: 1}]);
// @ts-expect-error A wrong type.
createAudio([core.WebAudioGain, Own], [{}, {inherited: '1'}]);
