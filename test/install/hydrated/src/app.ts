import {Component} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInspector} from 'ngx-audio-graph/inspector';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioVisualsModule} from 'ngx-audio-graph/visuals';

@Component({
  selector: 'app-sounds',
  imports: [WebAudioModule, WebAudioPlayerModule, WebAudioEffectsModule, WebAudioInspector],
  templateUrl: './app.html',
})
export class Sounds {
  ends = 0;
}

/** Drawing, and the warning of the misspelt attribute, rest on parts of Angular that it does not promise to keep. */
@Component({
  selector: 'app-root',
  imports: [Sounds, WebAudioVisualsModule],
  template: `
    <section waConstantSourceNode offset="0.5" autoplay><wa-meter chanels="1" /></section>
    <app-sounds />
  `,
})
export class App {}
