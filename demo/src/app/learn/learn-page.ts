import {ChangeDetectionStrategy, Component} from '@angular/core';

@Component({
  selector: 'app-learn-page',
  template: '<div class="page"><h1>Learn</h1></div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LearnPage {}
