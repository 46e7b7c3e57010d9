import {NgComponentOutlet} from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
  type Type,
  viewChildren,
} from '@angular/core';
import {AudioBufferService} from 'ngx-audio-graph';
import {needsStretch} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {waveformOf} from '../../model/board/waveform';
import type {Sends} from './pad-effects';
import {PadSound} from './pad-sound';
import type {PadState} from './pad-states';
import {StretchLoader} from './stretch-loader';

/** The sounds of one pad, and what they have to tell its button. */
@Component({
  selector: 'app-pad-channel',
  imports: [NgComponentOutlet, PadSound],
  template: `
    @for (sound of pad().sounds; track $index) {
      @if (stretchedType(); as type) {
        <ng-container *ngComponentOutlet="type; inputs: {pad: pad(), sound, sends: sends()}" />
      } @else {
        <app-pad-sound [pad]="pad()" [sound]="sound" [sends]="sends()" />
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadChannel {
  private readonly loader = inject(AudioBufferService);
  private readonly stretch = inject(StretchLoader);
  private readonly waveform = signal<string | undefined>(undefined);

  readonly pad = input.required<Pad>();
  readonly sends = input.required<Sends | undefined>();
  readonly playing = input.required<boolean>();

  /** Another component would cut what sounds, so it changes only in silence, and never back. */
  protected readonly stretchedType = linkedSignal({
    source: () => (needsStretch(this.pad()) && !this.playing() ? this.stretch.soundType() : undefined),
    computation: (type, before?: {value: Type<PadSound> | undefined}): Type<PadSound> | undefined =>
      before?.value ?? type,
  });
  private readonly plainSounds = viewChildren(PadSound);
  private readonly outlets = viewChildren<NgComponentOutlet<PadSound>>(NgComponentOutlet);
  readonly sounds = computed(() => [
    ...this.plainSounds(),
    ...this.outlets().flatMap(({componentInstance}) => componentInstance ?? []),
  ]);
  readonly state = computed<PadState>(() => ({
    loading: this.sounds().some((sound) => sound.loading()),
    problem: this.sounds()
      .map((sound) => sound.problem())
      .find(Boolean),
    waveform: this.waveform(),
  }));

  constructor() {
    afterRenderEffect((onCleanup) => {
      const first = this.sounds().at(0);
      const source = first?.source();
      if (!first || !source || first.streams() || !first.duration()) return this.waveform.set(undefined);
      const {start, end} = first.sound();
      const controller = new AbortController();
      onCleanup(() => controller.abort());
      // The sound has loaded it, so this is the loader's cached copy; the sound also reports any failure.
      this.loader.fetch(source, {signal: controller.signal}).then(
        (audio) => this.waveform.set(waveformOf(audio, start, end)),
        () => undefined,
      );
    });
  }
}
