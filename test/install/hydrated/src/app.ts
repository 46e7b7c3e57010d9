import {Component} from '@angular/core';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInspector} from 'ngx-audio-graph/inspector';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';

@Component({
  selector: 'app-root',
  imports: [WebAudioModule, WebAudioPlayerModule, WebAudioEffectsModule, WebAudioInspector],
  templateUrl: './app.html',
})
export class App {
  ends = 0;
}
