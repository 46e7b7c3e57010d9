import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import {RouterLink, RouterLinkActive, RouterOutlet} from '@angular/router';
import {WebAudioBus} from 'ngx-audio-graph/player';
import {PUBLISHED} from '../../common/browser/published';
import {messageOf} from '../../common/messages/notices';
import {isTaken} from '../../common/ui/key-events';
import {Master} from '../../live/stage/master';
import {Stage} from '../../live/stage/stage';
import {BoardStore} from '../../model/board/board-store';
import {Performer} from '../../model/board/performer';
import {BoardSaver} from '../../model/storage/board-saver';
import {AudioLock} from './audio-lock';
import {NoticeList} from './notice-list';
import {offerUpdates} from './offer-updates';
import {rememberControls} from './remember-controls';
import {ThemeToggle} from './theme-toggle';
import {Transport} from './transport';

/** What every page shares: the navigation, the transport, and the stage that makes the sound. */
@Component({
  selector: 'app-shell',
  imports: [
    AudioLock,
    NoticeList,
    RouterLink,
    RouterLinkActive,
    RouterOutlet,
    Stage,
    ThemeToggle,
    Transport,
    WebAudioBus,
  ],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {'(document:keydown)': 'onKeyDown($event)', '(window:beforeunload)': 'onLeave($event)'},
})
export class Shell {
  private readonly performer = inject(Performer);
  protected readonly store = inject(BoardStore);
  protected readonly master = inject(Master);
  protected readonly saver = inject(BoardSaver);
  protected readonly published = inject(PUBLISHED);
  protected readonly saveLabels = {saved: 'Saved', saving: 'Saving…', unsaved: 'Not saved'};
  protected readonly pages = [
    {path: '/', name: 'Board'},
    {path: '/keys', name: 'Keys'},
    {path: '/beats', name: 'Beats'},
    {path: '/learn', name: 'Learn'},
    {path: '/settings', name: 'Settings'},
  ];

  constructor() {
    const injector = inject(Injector);
    offerUpdates();
    afterNextRender(() => {
      runInInjectionContext(injector, rememberControls);
      void (this.published ? this.openSite() : this.saver.open());
    });
  }

  protected onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.repeat && !isTaken(event)) this.performer.perform({type: 'stopAll'});
  }

  protected onLeave(event: BeforeUnloadEvent): void {
    if (this.saver.state() === 'unsaved') event.preventDefault();
  }

  private async openSite(): Promise<void> {
    try {
      this.store.load(await (await import('../../files/site/open-site')).openSite());
    } catch (error) {
      this.store.fail(messageOf(error));
    }
  }
}
