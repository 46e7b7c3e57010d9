import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {
  WebAudioAnalyser,
  WebAudioDestination,
  WebAudioMicrophone,
} from 'ngx-audio-graph';

@Component({
  selector: 'app-microphone-lesson',
  imports: [WebAudioAnalyser, WebAudioDestination, WebAudioMicrophone],
  templateUrl: './microphone.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MicrophoneLesson {
  protected readonly enabled = signal(false);
  protected readonly listening = signal(false);
  protected readonly level = signal(0);
  protected readonly problem = signal('');

  protected toggle(): void {
    this.problem.set('');
    this.enabled.set(!this.enabled());
  }

  protected giveUp({cause}: Error): void {
    this.problem.set(`No microphone: ${(cause as Error).message}`);
    this.enabled.set(false);
  }

  protected measure(samples: Float32Array): void {
    this.level.set(Math.max(...samples.map(Math.abs)));
  }
}
