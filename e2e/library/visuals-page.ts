// A page of visuals with known pictures. With `?zone` it runs under zone.js.
import '@angular/compiler';
import {
  afterEveryRender,
  ApplicationRef,
  Component,
  inject,
  provideZoneChangeDetection,
  signal,
  ViewChild,
} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioVisualsModule} from 'ngx-audio-graph/visuals';

const RATE = 48000;
/** 1 kHz, at -6 dB on the left and -30 dB on the right. */
const tone = new AudioBuffer({length: 2 * RATE, numberOfChannels: 2, sampleRate: RATE});
[0.5, 0.0316].forEach((level, channel) => {
  const samples = tone.getChannelData(channel);
  samples.forEach((_, frame) => (samples[frame] = level * Math.sin((2 * Math.PI * frame) / 48)));
});
/** 30 s at full scale. */
const long = new AudioBuffer({length: 30 * 8000, sampleRate: 8000});
long.getChannelData(0).fill(1);

@Component({
  selector: 'app-root',
  imports: [WebAudioVisualsModule, WebAudioSound],
  template: `
    <main>
      <h1>Visuals</h1>
      <wa-waveform id="song" [for]="song" [peaks]="[1, 0.5]" [(zoom)]="zoom" [(region)]="region" />
      <wa-waveform id="bar" label="Position of the stream" [for]="song" />
      <div #sound="Sound" [waSound]="audio()" loop>
        <wa-waveform id="tone" />
        <wa-meter />
        <wa-spectrum bandsPerOctave="1" />
        <wa-scope duration="0.002" />
      </div>
    </main>
  `,
})
class Page {
  @ViewChild('sound') sound;
  audio = signal(tone);
  long = long;
  zoom = signal(1);
  region = signal(null);
  seeks = [];
  song = {
    position: signal(25),
    duration: signal(100),
    buffered: signal(75),
    seek: (time) => (this.seeks.push(Math.round(time * 10) / 10), this.song.position.set(time)),
  };
  renders = 0;
  application = inject(ApplicationRef);

  constructor() {
    globalThis.app = this;
    afterEveryRender(() => this.renders++);
  }

  /** Resolves when it is as it was at first, and has been checked. */
  async reset() {
    document.body.style.cssText = '';
    this.sound.stop();
    this.audio.set(tone);
    this.seeks.length = 0;
    this.song.position.set(25);
    this.zoom.set(1);
    this.region.set(null);
    await this.application.whenStable();
  }
}

const hasZone = location.search === '?zone';
if (hasZone) await import('zone.js');
await bootstrapApplication(Page, {providers: hasZone ? [provideZoneChangeDetection()] : []});
