import {DialogRef} from '@angular/cdk/dialog';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {AudioBufferService, type MicrophoneStatus, WebAudioMicrophone} from 'ngx-audio-graph';
import {WebAudioRecorder} from 'ngx-audio-graph/effects';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';
import {Preferences} from '../../common/browser/preferences';
import {messageOf} from '../../common/messages/notices';
import {formatTime} from '../../common/messages/words';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Icon} from '../../common/ui/icon';
import {PadImporter} from '../../files/import/pad-importer';
import {SoundImporter} from '../../files/import/sound-importer';
import {Audition} from './audition';

const LONGEST_MINUTES = 10;
const MICROPHONE_PROBLEMS: Partial<Record<MicrophoneStatus, string>> = {
  insecure: 'A browser records only on HTTPS or on localhost.',
  denied: 'The microphone is blocked. Allow it in this site’s settings, and try again.',
  missing: 'There is no microphone. Plug one in, and try again.',
  busy: 'The microphone would not start. Close any other program that uses it, and try again.',
};

@Component({
  selector: 'app-record-dialog',
  imports: [Audition, DialogFrame, Icon, WebAudioMeter, WebAudioMicrophone, WebAudioRecorder],
  templateUrl: './record-dialog.html',
  styles: '[role="timer"] { min-width: 3.5em; text-align: end; font-variant-numeric: tabular-nums; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordDialog {
  private readonly preferences = inject(Preferences);
  private readonly loader = inject(AudioBufferService);
  private readonly sounds = inject(SoundImporter);
  private readonly pads = inject(PadImporter);
  private readonly microphone = viewChild.required(WebAudioMicrophone);
  protected readonly recorder = viewChild(WebAudioRecorder);
  protected readonly dialog = inject(DialogRef);

  protected readonly formatTime = formatTime;
  protected readonly longestMinutes = LONGEST_MINUTES;
  protected readonly listening = signal(false);
  protected readonly deviceId = signal<string | undefined>(undefined);
  /** It outlasts a microphone that is unplugged, so that the recorder can hand over what it has. */
  protected readonly recording = signal(false);
  protected readonly opening = computed(() => this.listening() && !this.recording());
  protected readonly take = signal<{file: Blob; audio: AudioBuffer} | undefined>(undefined);
  protected readonly label = signal('Recording');
  protected readonly busy = signal(false);
  protected readonly problem = signal('');
  protected readonly seconds = computed(() => this.recorder()?.duration() ?? 0);

  constructor() {
    effect(() => {
      if (this.microphone().status() === 'on') this.recording.set(true);
    });
    afterRenderEffect(() => {
      const recorder = this.recorder();
      untracked(() => recorder?.start().catch((error: unknown) => this.problem.set(messageOf(error))));
    });
    effect(() => {
      if (this.seconds() >= LONGEST_MINUTES * 60) untracked(() => void this.stop());
    });
  }

  protected start(): void {
    if (this.busy() || this.listening()) return;
    this.problem.set('');
    this.deviceId.set(this.preferences.all().microphoneDevice?.id);
    this.listening.set(true);
  }

  protected microphoneFailed({cause}: Error): void {
    const status = this.microphone().status();
    if (this.recording()) return void this.stop();
    // Any microphone will do where the chosen one has gone.
    if (status === 'missing' && this.deviceId()) return this.deviceId.set(undefined);
    this.problem.set(MICROPHONE_PROBLEMS[status] ?? `The microphone could not be opened: ${messageOf(cause)}`);
    this.closeMicrophone();
  }

  protected stop(): Promise<void> {
    return this.attempt(
      () => 'Nothing was recorded. Try again.',
      async () => {
        const file = await this.recorder()!
          .stop()
          .finally(() => this.closeMicrophone());
        this.take.set({file, audio: await this.loader.fetch(file)});
        this.loader.unload(file);
      },
    );
  }

  protected add(file: Blob): Promise<void> {
    return this.attempt(messageOf, async () => {
      const label = this.label().trim() || 'Recording';
      this.pads.addPad(await this.sounds.import(file, `${label}.wav`), label);
      this.dialog.close();
    });
  }

  private async attempt(explain: (error: unknown) => string, step: () => Promise<void>): Promise<void> {
    if (this.busy()) return;
    this.busy.set(true);
    this.problem.set('');
    await step().catch((error: unknown) => this.problem.set(explain(error)));
    this.busy.set(false);
  }

  private closeMicrophone(): void {
    this.listening.set(false);
    this.recording.set(false);
  }
}
