import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  signal,
  viewChildren,
} from '@angular/core';
import {AudioBufferService} from 'ngx-audio-graph';
import type {Pad} from '../../model/board/schema';
import {waveformOf} from '../../model/board/waveform';
import type {Sends} from './pad-effects';
import {PadSound} from './pad-sound';
import type {PadState} from './pad-states';

/** The sounds of one pad, and what they have to tell its button. */
@Component({
  selector: 'app-pad-channel',
  imports: [PadSound],
  template: `
    @for (sound of pad().sounds; track $index) {
      <app-pad-sound [pad]="pad()" [sound]="sound" [sends]="sends()" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PadChannel {
  private readonly loader = inject(AudioBufferService);
  private readonly waveform = signal<string | undefined>(undefined);

  readonly pad = input.required<Pad>();
  readonly sends = input.required<Sends | undefined>();

  readonly sounds = viewChildren(PadSound);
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
