import {ChangeDetectionStrategy, Component, signal} from '@angular/core';

@Component({selector: 'app-outputs', template: '', changeDetection: ChangeDetectionStrategy.OnPush})
export class Outputs {
  readonly main = signal<AudioNode | undefined>(undefined);
  readonly monitor = signal<AudioNode | undefined>(undefined);
}
