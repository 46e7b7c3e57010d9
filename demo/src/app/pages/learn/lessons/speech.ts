import {DecimalPipe} from '@angular/common';
import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {WebAudioMicrophone} from 'ngx-audio-graph';
import {WebAudioPcmCapture, WebAudioPcmPlayer} from 'ngx-audio-graph/pcm';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';

const FRAME_MS = 20;
/** A minute. */
const MOST_FRAMES = 3000;

/** Gives each frame at its time, or late. As on a socket, none overtakes another. */
async function* network(
  frames: readonly Int16Array[],
  jitterMs: () => number,
): AsyncGenerator<Int16Array> {
  const start = performance.now();
  for (const [index, frame] of frames.entries()) {
    const delay = Math.random() < 0.05 ? Math.random() * jitterMs() : 0;
    const wait = start + index * FRAME_MS + delay - performance.now();
    if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
    yield frame;
  }
}

@Component({
  selector: 'app-speech-lesson',
  imports: [
    DecimalPipe,
    WebAudioMeter,
    WebAudioMicrophone,
    WebAudioPcmCapture,
    WebAudioPcmPlayer,
  ],
  templateUrl: './speech.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SpeechLesson {
  protected readonly talking = signal(false);
  protected readonly frames = signal<readonly Int16Array[]>([]);
  protected readonly jitterMs = signal(100);
  protected readonly heard = signal(0);
  protected readonly problem = signal('');

  protected toggle(speech: WebAudioPcmPlayer): void {
    this.talking.set(!this.talking());
    // To talk is to interrupt.
    speech.stop();
    if (!this.talking()) speech.play(network(this.frames(), this.jitterMs));
    this.frames.set([]);
    this.heard.set(0);
    this.problem.set('');
  }

  protected keep(frame: Int16Array): void {
    if (!this.talking()) return;
    this.frames.update((frames) => [...frames, frame].slice(-MOST_FRAMES));
  }

  protected giveUp({cause}: Error): void {
    this.problem.set(`No microphone: ${(cause as Error).message}`);
    this.talking.set(false);
  }
}
