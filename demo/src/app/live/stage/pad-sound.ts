import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  type OnChanges,
  signal,
  viewChild,
} from '@angular/core';
import {AUDIO_CONTEXT, type AudioSource} from 'ngx-audio-graph';
import {WebAudioSound} from 'ngx-audio-graph/player';
import type {PadVoice, Strike} from '../../model/board/pad-player';
import type {Pad, Sound} from '../../model/board/schema';
import {playsAsStream} from '../../model/board/streaming';
import {BoardFiles} from '../../model/storage/board-files';
import type {Sends} from './pad-effects';
import {PadRoutes} from './pad-routes';
import {originOf} from './ready-pads';
import {problemOf, sourceOf} from './sound-source';

/** One of a pad's sounds. */
@Component({
  selector: 'app-pad-sound',
  imports: [PadRoutes, WebAudioSound],
  template: `
    <ng-container
      [waSound]="finding()"
      [stream]="streams()"
      [preload]="!streams()"
      [preservesPitch]="pad().keepsPitch"
      [volume]="pad().volume * sound().gain"
      [pan]="pad().pan"
      [rate]="pad().speed"
      (error)="source() && fail($event)"
      (started)="problem.set(undefined)"
    >
      <app-pad-routes [pad]="pad()" [sends]="sends()" />
    </ng-container>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadSound implements OnChanges {
  private readonly context = inject(AUDIO_CONTEXT);
  private readonly files = inject(BoardFiles);
  private readonly view = inject(ChangeDetectorRef);
  private readonly life = inject(DestroyRef);
  private readonly player = viewChild.required(WebAudioSound);
  private origin?: string;
  private wasDropped = false;

  readonly pad = input.required<Pad>();
  readonly sound = input.required<Sound>();
  readonly sends = input.required<Sends | undefined>();

  protected readonly finding = signal<AudioSource | undefined>(undefined);
  /** What that promise has given. */
  readonly source = signal<AudioSource | undefined>(undefined);
  readonly problem = signal<string | undefined>(undefined);
  readonly loading = computed(() => (this.source() ? this.player().status() === 'loading' : !this.problem()));
  /** Of the whole file, or 0 until it has loaded. */
  readonly duration = computed(() => this.player().duration());
  readonly streams = computed(() => {
    const [sound, source] = [this.sound(), this.source()];
    const size = source instanceof Blob ? source.size : 0;
    return sound.type !== 'effect' && playsAsStream(sound, {name: originOf(sound), size});
  });

  ngOnChanges(): void {
    if (this.origin !== originOf(this.sound())) this.find(this.sound());
  }

  play({sound: {start, end}, level, loop, when, offset, fadeIn}: Strike): PadVoice {
    if (!this.source() && this.problem()) {
      this.find(this.sound());
      this.view.detectChanges();
    }
    const pad = this.pad();
    const options = {volume: level, loop, when, offset, fadeIn: fadeIn ?? pad.fadeIn, fadeOut: pad.fadeOut};
    return this.player().play({start, end: end ?? undefined}, options);
  }

  /** Counts as a use, so that the loader drops other audio first. If that has not helped once, there is no room for it. */
  keepLoaded(): void {
    const player = this.player();
    if (this.wasDropped || player.status() !== 'loaded') return;
    // A failure comes through `(error)`.
    player.load().catch(() => undefined);
    this.wasDropped = player.status() !== 'loaded';
  }

  protected fail(error: unknown): void {
    this.problem.set(problemOf(error));
  }

  private find(sound: Sound): void {
    const finding = sourceOf(sound, this.files, this.context.sampleRate);
    const isLatest = (): boolean => finding === this.finding() && !this.life.destroyed;
    this.origin = originOf(sound);
    this.source.set(undefined);
    this.problem.set(undefined);
    this.finding.set(finding);
    finding.then(
      (source) => {
        if (!isLatest()) return;
        this.source.set(source);
        // Its size may make it a stream, which the sound must know before it starts to decode.
        this.view.detectChanges();
      },
      (error) => isLatest() && this.fail(error),
    );
  }
}
