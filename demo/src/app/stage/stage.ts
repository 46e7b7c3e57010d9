import {ChangeDetectionStrategy, Component} from '@angular/core';
import {Outputs} from '../outputs/outputs';

@Component({
  selector: 'app-stage',
  imports: [Outputs],
  template: '<app-outputs />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Stage {}
