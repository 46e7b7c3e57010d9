// Renders /song on /bank, and posts the samples of the left channel and then the right.
import '@angular/compiler';
import {Component, viewChild} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {WebAudioMidiFile} from 'ngx-audio-graph/instrument';

@Component({
  selector: 'app-root',
  imports: [WebAudioMidiFile],
  template: '<ng-container waMidiFile="/song" soundfont="/bank" autoplay />',
})
class Song {
  readonly song = viewChild.required(WebAudioMidiFile);
}

async function render(length: number, sampleRate: number): Promise<void> {
  const context = new OfflineAudioContext(2, length, sampleRate);
  const app = await createApplication({providers: [{provide: AUDIO_CONTEXT, useValue: context}]});
  await app
    .bootstrap(Song, document.body.appendChild(document.createElement('div')))
    .instance.song()
    .load();
  const buffer = await context.startRendering();
  app.destroy();
  await fetch('/heard', {method: 'POST', body: new Blob([0, 1].map((side) => buffer.getChannelData(side)))});
}

Object.assign(globalThis, {render});
