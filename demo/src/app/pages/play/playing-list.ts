import {ChangeDetectionStrategy, Component, inject} from '@angular/core';
import {injectSoundViews} from '../../live/stage/sound-views';
import {Mixer} from '../../model/board/mixer';
import {PlayingRow} from '../shared/playing-row';

@Component({
  selector: 'app-playing-list',
  imports: [PlayingRow],
  template: `
    <ul class="plain-list stack" aria-labelledby="now-playing">
      @for (sound of sounds(); track sound.view.padId) {
        <li [appPlayingRow]="sound.view" [clock]="sound.playback.position" (commanded)="mixer.control($event)"></li>
      }
    </ul>
  `,
  styles: ':host { --gap: 3px; position: relative; overflow-y: auto; scrollbar-width: thin; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlayingList {
  protected readonly mixer = inject(Mixer);
  protected readonly sounds = injectSoundViews();
}
