import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {
  WebAudioChannel,
  WebAudioChannelMerger,
  WebAudioChannelSplitter,
  WebAudioDestination,
  WebAudioGain,
  WebAudioOscillator,
  WebAudioOutput,
  WebAudioStereoPanner,
} from 'ngx-audio-graph';

@Component({
  selector: 'app-channels-lesson',
  imports: [
    WebAudioChannel,
    WebAudioChannelMerger,
    WebAudioChannelSplitter,
    WebAudioDestination,
    WebAudioGain,
    WebAudioOscillator,
    WebAudioOutput,
    WebAudioStereoPanner,
  ],
  templateUrl: './channels.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChannelsLesson {
  protected readonly playing = signal(false);
  protected readonly swapped = signal(false);
}
