// The app's own tests, which run under each runner that `ng add` has set up.
import {Component} from '@angular/core';
import {AUDIO_WORKLET_PROCESSORS} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {renderAudio} from 'ngx-audio-graph/testing';
import {OldTone} from './old-tone';

@Component({
  imports: [WebAudioPlayerModule],
  template: '<i waSound="beep.wav" autoplay><i waGainNode><i waAudioDestinationNode></i></i></i>',
})
class Beep {}

@Component({
  imports: [WebAudioEffectsModule],
  template: `<i waAudioWorkletNode name="steady"
    ><i waLimiter ceiling="-6"><i waAudioDestinationNode></i></i
  ></i>`,
})
class Limited {}

it('hears a worklet of the public folder through one of the library', async () => {
  const providers = [{provide: AUDIO_WORKLET_PROCESSORS, useValue: 'steady.js', multi: true}];
  expect((await renderAudio(Limited, {seconds: 0.2, providers})).peak()).toBeCloseTo(0.5, 1);
});

it('hears a file of the public folder', async () => {
  expect((await renderAudio(Beep, {seconds: 0.2})).pitch()).toBeCloseTo(1000, 0);
});

it('hears a component whose imports were rewritten', async () => {
  const audio = await renderAudio(OldTone, {seconds: 0.2});
  expect(audio.pitch()).toBeCloseTo(660, 0);
  expect(audio.peak()).toBeCloseTo(0.5);
});
