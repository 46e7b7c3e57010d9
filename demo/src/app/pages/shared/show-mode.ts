import {effect, inject, Injectable, signal} from '@angular/core';
import {Preferences} from '../../common/browser/preferences';
import {Activity} from '../../common/messages/activity';
import {Notices} from '../../common/messages/notices';
import {BoardStore} from '../../model/board/board-store';

/** Locks the board and keeps the screen awake. It is a preference, so it outlasts a reload and holds in every tab. */
@Injectable({providedIn: 'root'})
export class ShowMode {
  private readonly preferences = inject(Preferences);
  private readonly store = inject(BoardStore);
  private readonly activity = inject(Activity);
  private readonly notices = inject(Notices);

  readonly on = this.store.locked.asReadonly();
  /** Set where the browser has no wake lock, as over plain HTTP, or refuses it, as on a low battery. */
  readonly maySleep = signal(false);

  /** Call it once the page is in the browser. Needs an injection context. */
  follow(): void {
    effect(() => this.store.locked.set(this.preferences.all().showMode));
    effect((onCleanup) => {
      if (!this.on()) return;
      const life = new AbortController();
      onCleanup(() => life.abort());
      void this.keepAwake(life.signal);
      // The browser lets go of the lock whenever the page is hidden.
      document.addEventListener('visibilitychange', () => void this.keepAwake(life.signal), {signal: life.signal});
    });
  }

  set(on: boolean): void {
    const job = on && this.activity.current();
    if (job) this.notices.show({text: `Show mode must wait for this to finish: ${job.label}.`});
    else this.preferences.set('showMode', on);
  }

  private async keepAwake(life: AbortSignal): Promise<void> {
    if (document.hidden) return;
    const lock = await (navigator as Partial<Navigator>).wakeLock?.request('screen').catch(() => undefined);
    this.maySleep.set(!lock);
    if (life.aborted) await lock?.release();
    else life.addEventListener('abort', () => void lock?.release());
  }
}
