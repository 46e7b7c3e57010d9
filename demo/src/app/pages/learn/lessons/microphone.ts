import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  signal,
} from '@angular/core';
import {
  WebAudioAnalyser,
  WebAudioDestination,
  WebAudioMediaStreamSource,
  WebAudioNodeOptions,
} from 'ngx-audio-graph';
import {
  closeMicrophone,
  openMicrophone,
} from '../../../common/browser/microphone';

@Component({
  selector: 'app-microphone-lesson',
  imports: [
    WebAudioAnalyser,
    WebAudioDestination,
    WebAudioMediaStreamSource,
    WebAudioNodeOptions,
  ],
  templateUrl: './microphone.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MicrophoneLesson {
  protected readonly stream = signal<MediaStream | null>(null);
  protected readonly listening = signal(false);
  protected readonly level = signal(0);
  protected readonly problem = signal('');
  private readonly destroyRef = inject(DestroyRef);

  constructor() {
    this.destroyRef.onDestroy(() => this.close());
  }

  protected async open(): Promise<void> {
    this.problem.set('');
    try {
      if (!navigator.mediaDevices)
        throw new Error('It needs HTTPS or localhost');
      // This app's wrapper of getUserMedia({audio: true}).
      const stream = await openMicrophone();
      // While the browser asked, the user may have clicked again, or left.
      this.close();
      this.stream.set(stream);
      if (this.destroyRef.destroyed) this.close();
    } catch (error) {
      this.problem.set(`No microphone: ${(error as Error).message}`);
    }
  }

  protected close(): void {
    closeMicrophone(this.stream());
    this.stream.set(null);
    this.level.set(0);
  }

  protected measure(samples: Float32Array): void {
    this.level.set(Math.max(...samples.map(Math.abs)));
  }
}
