// The app's own tests, which run under each runner that `ng add` has set up.
import {Component} from '@angular/core';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {renderAudio} from 'ngx-audio-graph/testing';
import {OldTone} from './old-tone';

@Component({
  imports: [WebAudioPlayerModule],
  template: '<i waSound="beep.wav" autoplay><i waGainNode><i waAudioDestinationNode></i></i></i>',
})
class Beep {}

it('hears a file of the public folder', async () => {
  expect((await renderAudio(Beep, {seconds: 0.2})).pitch()).toBeCloseTo(1000, 0);
});

it('hears a component whose imports were rewritten', async () => {
  const audio = await renderAudio(OldTone, {seconds: 0.2});
  expect(audio.pitch()).toBeCloseTo(660, 0);
  expect(audio.peak()).toBeCloseTo(0.5);
});
