import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import {Router, RouterLink, RouterLinkActive, RouterOutlet} from '@angular/router';
import {WebAudioBus} from 'ngx-audio-graph/player';
import {PUBLISHED} from '../../common/browser/published';
import {messageOf} from '../../common/messages/notices';
import {NoticeList} from '../../common/ui/notice-list';
import {Master} from '../../live/stage/master';
import {PageControl} from '../../live/stage/page-control';
import {Stage} from '../../live/stage/stage';
import {BoardStore} from '../../model/board/board-store';
import {Performer} from '../../model/board/performer';
import {BoardSaver} from '../../model/storage/board-saver';
import {Hotkeys} from '../shared/hotkeys';
import {ShowMode} from '../shared/show-mode';
import {AudioLock} from './audio-lock';
import {keepFocus} from './keep-focus';
import {offerUpdates} from './offer-updates';
import {rememberControls} from './remember-controls';
import {ThemeToggle} from './theme-toggle';
import {Transport} from './transport';

/**
 * What every page shares: the navigation, the transport, and the stage that makes the sound. Every page and dialog must
 * work from 320 px wide, and on a phone on its side.
 */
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
  host: {
    // On the window, so that a page which listens on the document has first pick.
    '(window:keydown)': 'onKeyDown($event)',
    '(window:keyup)': 'hotkeys.up($event)',
    '(window:blur)': 'hotkeys.releaseAll()',
    '(window:beforeunload)': 'onLeave($event)',
  },
})
export class Shell {
  private readonly performer = inject(Performer);
  private readonly router = inject(Router);
  private readonly show = inject(ShowMode);
  protected readonly hotkeys = inject(Hotkeys);
  protected readonly store = inject(BoardStore);
  protected readonly master = inject(Master);
  protected readonly pageControl = inject(PageControl);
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
    const life = inject(DestroyRef);
    offerUpdates();
    afterNextRender(() => {
      runInInjectionContext(injector, () => {
        rememberControls();
        this.show.follow();
      });
      life.onDestroy(this.stopOnEscape());
      life.onDestroy(keepFocus());
      void (this.published ? this.openSite() : this.saver.open());
    });
  }

  protected onKeyDown(event: KeyboardEvent): void {
    this.hotkeys.down(event, this.router.url.startsWith('/keys'));
  }

  protected onLeave(event: BeforeUnloadEvent): void {
    if (this.show.on() || this.saver.state() === 'unsaved') event.preventDefault();
  }

  /** Before any field or dialog can keep the key to itself. Returns what ends it. */
  private stopOnEscape(): () => void {
    const stop = ({key, repeat, target}: KeyboardEvent): void => {
      // There it leaves the search.
      const isSearching = target instanceof HTMLInputElement && target.type === 'search';
      if (key === 'Escape' && !repeat && !isSearching) this.performer.perform({type: 'stopAll'});
    };
    addEventListener('keydown', stop, true);
    return () => removeEventListener('keydown', stop, true);
  }

  private async openSite(): Promise<void> {
    try {
      this.store.load(await (await import('../../files/site/open-site')).openSite());
    } catch (error) {
      this.store.fail(messageOf(error));
    }
  }
}
