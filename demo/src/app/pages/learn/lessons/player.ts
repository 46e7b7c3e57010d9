import {ChangeDetectionStrategy, Component} from '@angular/core';
import {
  type Track,
  WebAudioMediaSession,
  WebAudioPlaylist,
} from 'ngx-audio-graph/player';
import {WebAudioSpectrum, WebAudioWaveform} from 'ngx-audio-graph/visuals';

@Component({
  selector: 'app-player-lesson',
  imports: [
    WebAudioMediaSession,
    WebAudioPlaylist,
    WebAudioSpectrum,
    WebAudioWaveform,
  ],
  templateUrl: './player.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlayerLesson {
  protected readonly tracks: Track[] = [
    {source: 'samples/loop_tabla.flac', title: 'Tabla'},
    {source: 'samples/loop_mika.flac', title: 'Synth groove'},
    {source: 'samples/loop_perc2.flac', title: 'Percussion'},
  ];
}
