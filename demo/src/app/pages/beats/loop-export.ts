import {ChangeDetectionStrategy, Component, computed, inject, signal} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioNodeOptions, WebAudioOfflineContext} from 'ngx-audio-graph';
import {encodeWav} from 'ngx-audio-graph/effects';
import {download} from '../../common/browser/download';
import {messageOf, Notices} from '../../common/messages/notices';
import {Icon} from '../../common/ui/icon';
import {Importer} from '../../files/import/importer';
import {BoardStore} from '../../model/board/board-store';
import {updatePad} from '../../model/board/edits';
import {padsOf} from '../../model/board/queries';
import {Band} from './band';
import {BeatStore} from './beat-store';
import {Kit} from './kit';

interface Job {
  readonly options: OfflineAudioContextOptions;
  readonly name: string;
  readonly target: 'file' | 'pad';
}

/** The second of two rounds, which has the tails of the first and so loops without a seam. It is lowered if it would clip. */
function secondRound(both: AudioBuffer): AudioBuffer {
  const {numberOfChannels, sampleRate} = both;
  const length = both.length / 2;
  const channels = Array.from({length: numberOfChannels}, (_, index) => both.getChannelData(index).subarray(length));
  const peak = Math.max(...channels.map((samples) => samples.reduce((most, it) => Math.max(most, Math.abs(it)), 1)));
  const round = new AudioBuffer({length, numberOfChannels, sampleRate});
  channels.forEach((samples, index) =>
    round.copyToChannel(
      samples.map((sample) => sample / peak),
      index,
    ),
  );
  return round;
}

/** Renders the beat's bar, to a WAV file or a new pad. */
@Component({
  selector: 'app-loop-export',
  imports: [Band, Icon, WebAudioNodeOptions, WebAudioOfflineContext],
  template: `
    <button type="button" class="button" [attr.aria-disabled]="isBusy()" data-once (click)="render('file')">
      <app-icon name="download" /> Save as WAV
    </button>
    <button type="button" class="button" [attr.aria-disabled]="isBusy()" data-once (click)="render('pad')">
      <app-icon name="add" /> Make a pad
    </button>
    <ng-container
      *waNodeOptions="job()?.options"
      waOfflineAudioContext
      autoplay
      (complete)="deliver($event)"
      (error)="fail($event)"
    >
      <app-band autoplay />
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {class: 'row'},
})
export class LoopExport {
  private readonly beat = inject(BeatStore).beat;
  private readonly board = inject(BoardStore);
  private readonly kit = inject(Kit);
  private readonly importer = inject(Importer);
  private readonly notices = inject(Notices);
  private readonly sampleRate = inject(AUDIO_CONTEXT).sampleRate;

  protected readonly job = signal<Job | undefined>(undefined);
  protected readonly isBusy = computed(() => !!this.job() || !this.kit.isReady());

  protected render(target: Job['target']): void {
    if (this.isBusy()) return;
    const {sampleRate} = this;
    const {bpm} = this.beat();
    const bar = Math.round((4 * 60 * sampleRate) / bpm);
    this.job.set({options: {length: 2 * bar, sampleRate, numberOfChannels: 2}, name: `Beat ${bpm} bpm.wav`, target});
  }

  protected deliver(buffer: AudioBuffer): void {
    const {name, target} = this.job()!;
    this.job.set(undefined);
    const wav = encodeWav(secondRound(buffer));
    if (target === 'file') download(wav, name);
    else void this.addPad(new File([wav], name, {type: wav.type}));
  }

  private async addPad(file: File): Promise<void> {
    const before = new Set(padsOf(this.board.board()).map(({id}) => id));
    await this.importer.picked([file]);
    const pad = padsOf(this.board.board()).find(({id, sounds}) => !before.has(id) && sounds[0]?.name === file.name);
    if (pad) this.board.amend(updatePad(pad.id, {loop: true, retrigger: 'stop'}));
  }

  protected fail(error: Error): void {
    this.job.set(undefined);
    this.notices.error('The beat could not be rendered.', [messageOf(error)]);
  }
}
