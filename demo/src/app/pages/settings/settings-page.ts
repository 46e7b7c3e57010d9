import {ChangeDetectionStrategy, Component} from '@angular/core';
import {BindingsSection} from './bindings-section';
import {ControllersSection} from './controllers-section';
import {OutputsSection} from './outputs-section';
import {RemoteSection} from './remote-section';

@Component({
  selector: 'app-settings-page',
  imports: [BindingsSection, ControllersSection, OutputsSection, RemoteSection],
  template: `
    <div class="page">
      <h1>Settings</h1>
      <app-remote-section />
      <app-outputs-section />
      <app-controllers-section />
      <app-bindings-section />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SettingsPage {}
