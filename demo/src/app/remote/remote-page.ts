import {ChangeDetectionStrategy, Component} from '@angular/core';

@Component({
  selector: 'app-remote-page',
  template: '<div class="page"><h1>Remote</h1></div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RemotePage {}
