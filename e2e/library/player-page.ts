// A page with three tones: a one-shot at 400 Hz, a loop at 600 Hz and a one-shot at 800 Hz.
import '@angular/compiler';
import {Component, ErrorHandler, inject, signal, ViewChild} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {AudioContextService} from 'ngx-audio-graph';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';

function tone(hertz) {
  const buffer = new AudioBuffer({length: 48000, sampleRate: 48000});
  buffer.getChannelData(0).forEach((_, n, samples) => (samples[n] = Math.sin((2 * Math.PI * hertz * n) / 48000) / 4));
  return buffer;
}

@Component({
  selector: 'app-root',
  imports: [WebAudioPlayerModule],
  template: `
    <div waBus [sinkId]="sinkId()">
      <i #early="Sound" [waSound]="tones[0]"></i>
      <i #loop="Sound" [waSound]="tones[1]" loop></i>
      <button #pad="Sound" [waSound]="tones[2]" (pointerdown)="pad.play()">Play</button>
    </div>
  `,
})
class Page {
  @ViewChild('early') early;
  @ViewChild('loop') loop;
  audio = inject(AudioContextService);
  tones = [400, 600, 800].map(tone);
  sinkId = signal('');
}

const errors = [];
const app = await bootstrapApplication(Page, {
  providers: [{provide: ErrorHandler, useValue: {handleError: (error) => errors.push(error.message)}}],
});
await app.whenStable();
const page = app.components[0].instance;
Object.assign(globalThis, {app, page, errors});
// Here, because a script that the test runs in the page may count as a gesture.
if (location.search === '?early') {
  page.loop.play();
  for (let count = 0; count < 3; count++) page.early.play();
}
await fetch('/ready');
