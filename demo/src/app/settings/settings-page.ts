import {ChangeDetectionStrategy, Component} from '@angular/core';

@Component({
  selector: 'app-settings-page',
  template: '<div class="page"><h1>Settings</h1></div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SettingsPage {}
