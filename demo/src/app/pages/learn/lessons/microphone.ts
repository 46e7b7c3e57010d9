import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {WebAudioDestination, WebAudioMicrophone} from 'ngx-audio-graph';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';

@Component({
  selector: 'app-microphone-lesson',
  imports: [WebAudioDestination, WebAudioMeter, WebAudioMicrophone],
  templateUrl: './microphone.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MicrophoneLesson {
  protected readonly enabled = signal(false);
  protected readonly listening = signal(false);
  protected readonly problem = signal('');

  protected toggle(): void {
    this.problem.set('');
    this.enabled.set(!this.enabled());
  }

  protected giveUp({cause}: Error): void {
    this.problem.set(`No microphone: ${(cause as Error).message}`);
    this.enabled.set(false);
  }
}
