// A page with a button that plays nothing, and a stream that starts when the server says so.
import '@angular/compiler';
import {Component, ErrorHandler, ViewChild} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';

@Component({
  selector: 'app-root',
  imports: [WebAudioPlayerModule],
  template: `<button>Unlock</button><i #sound="Sound" waSound="/tone.wav" stream></i>`,
})
class Page {
  @ViewChild('sound') sound;
}

const tell = (news) => fetch('/news', {method: 'POST', body: JSON.stringify(news)});
const app = await bootstrapApplication(Page, {
  providers: [{provide: ErrorHandler, useValue: {handleError: (error) => tell({error: error.message})}}],
});
await app.whenStable();
const {sound} = app.components[0].instance;
await sound.load();

// Here, because a script that the test runs in the page may count as a gesture.
await fetch('/cue');
const plain = new Audio('/tone.wav');
const plainElement = await plain.play().then(
  () => (plain.pause(), 'plays'),
  (error) => error.name,
);
await tell({plainElement});
sound.play();
