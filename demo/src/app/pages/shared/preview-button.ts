import {ChangeDetectionStrategy, Component, computed, inject, input} from '@angular/core';
import {AudioDevices} from '../../live/outputs/audio-devices';
import {Performer} from '../../model/board/performer';

/** Plays a pad on the monitor output alone. */
@Component({
  selector: 'app-preview-button',
  template: `
    <button type="button" class="button" [disabled]="!padId() || !hasMonitor()" [title]="hint()" (click)="toggle()">
      {{ performer.previewing() ? 'Stop preview' : 'Preview' }}
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PreviewButton {
  private readonly devices = inject(AudioDevices);
  protected readonly performer = inject(Performer);

  readonly padId = input.required<string | undefined>();

  protected readonly hasMonitor = computed(() => !!this.devices.presentId('monitor'));
  protected readonly hint = computed(() =>
    this.hasMonitor() ? 'Plays on the monitor output alone' : 'Choose a monitor output in Settings',
  );

  protected toggle(): void {
    const padId = this.padId();
    if (this.performer.previewing()) this.performer.stopPreview();
    else if (padId) void this.performer.preview(padId);
  }
}
