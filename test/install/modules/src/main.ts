import {Component, type DoCheck, NgModule, provideZoneChangeDetection} from '@angular/core';
import {BrowserModule, platformBrowser} from '@angular/platform-browser';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInspector} from 'ngx-audio-graph/inspector';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';

// eslint-disable-next-line @angular-eslint/prefer-standalone -- This app stands for those that have NgModules.
@Component({selector: 'app-root', templateUrl: './app.html', standalone: false})
export class App implements DoCheck {
  ends = 0;
  private checks = 0;

  ngDoCheck(): void {
    Object.assign(globalThis, {checks: ++this.checks});
  }
}

@NgModule({
  declarations: [App],
  imports: [BrowserModule, WebAudioModule, WebAudioPlayerModule, WebAudioEffectsModule, WebAudioInspector],
  providers: [provideZoneChangeDetection()],
  bootstrap: [App],
})
export class AppModule {}

void platformBrowser().bootstrapModule(AppModule);
