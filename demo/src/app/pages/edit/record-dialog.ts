import {DialogRef} from '@angular/cdk/dialog';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {AudioBufferService, WebAudioMediaStreamSource, WebAudioNodeOptions} from 'ngx-audio-graph';
import {WebAudioRecorder} from 'ngx-audio-graph/effects';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';
import {closeMicrophone, openMicrophone} from '../../common/browser/microphone';
import {Preferences} from '../../common/browser/preferences';
import {messageOf} from '../../common/messages/notices';
import {formatTime} from '../../common/messages/words';
import {DialogFrame} from '../../common/ui/dialog-frame';
import {Icon} from '../../common/ui/icon';
import {PadImporter} from '../../files/import/pad-importer';
import {SoundImporter} from '../../files/import/sound-importer';
import {Audition} from './audition';

const LONGEST_MINUTES = 10;
/** These are made for speech in a call, and would mangle anything else. */
const UNPROCESSED: MediaTrackConstraints = {echoCancellation: false, noiseSuppression: false, autoGainControl: false};

function microphoneProblem(error: unknown): string {
  if (!(navigator as Partial<Navigator>).mediaDevices) return 'A browser records only on HTTPS or on localhost.';
  const {name} = error as DOMException;
  if (name === 'NotAllowedError') return 'The microphone is blocked. Allow it in this site’s settings, and try again.';
  if (name === 'NotFoundError') return 'There is no microphone. Plug one in, and try again.';
  return `The microphone could not be opened: ${messageOf(error)}`;
}

@Component({
  selector: 'app-record-dialog',
  imports: [
    Audition,
    DialogFrame,
    Icon,
    WebAudioMediaStreamSource,
    WebAudioMeter,
    WebAudioNodeOptions,
    WebAudioRecorder,
  ],
  templateUrl: './record-dialog.html',
  styles: '[role="timer"] { min-width: 3.5em; text-align: end; font-variant-numeric: tabular-nums; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordDialog {
  private readonly preferences = inject(Preferences);
  private readonly loader = inject(AudioBufferService);
  private readonly sounds = inject(SoundImporter);
  private readonly pads = inject(PadImporter);
  private readonly life = inject(DestroyRef);
  protected readonly recorder = viewChild(WebAudioRecorder);
  protected readonly dialog = inject(DialogRef);

  protected readonly formatTime = formatTime;
  protected readonly longestMinutes = LONGEST_MINUTES;
  protected readonly stream = signal<MediaStream | undefined>(undefined);
  protected readonly take = signal<{file: Blob; audio: AudioBuffer} | undefined>(undefined);
  protected readonly label = signal('Recording');
  protected readonly busy = signal(false);
  protected readonly problem = signal('');
  protected readonly seconds = computed(() => this.recorder()?.duration() ?? 0);

  constructor() {
    this.life.onDestroy(() => this.closeMicrophone());
    afterRenderEffect(() => {
      const recorder = this.recorder();
      untracked(() => recorder?.start().catch((error: unknown) => this.problem.set(messageOf(error))));
    });
    effect(() => {
      if (this.seconds() >= LONGEST_MINUTES * 60) untracked(() => void this.stop());
    });
    // A stray click beside the dialog must not throw a recording away.
    effect(() => (this.dialog.disableClose = !!(this.stream() ?? this.take())));
  }

  protected start(): Promise<void> {
    return this.attempt(microphoneProblem, async () => {
      const deviceId = this.preferences.all().microphoneDevice?.id;
      const stream = await openMicrophone({...UNPROCESSED, deviceId});
      stream.getAudioTracks()[0].onended = () => void this.stop();
      this.stream.set(stream);
      if (this.life.destroyed) this.closeMicrophone();
    });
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
    closeMicrophone(this.stream());
    this.stream.set(undefined);
  }
}
