import {Component} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {WebAudioWaveform} from 'ngx-audio-graph/visuals';

@Component({selector: 'app-root', imports: [WebAudioWaveform], template: `<wa-waveform source="song.mp3" />`})
class App {}

void bootstrapApplication(App);
