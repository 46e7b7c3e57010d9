import {afterNextRender, ApplicationRef, inject, isDevMode} from '@angular/core';
import {PUBLISHED} from '../../common/browser/published';
import {Notices} from '../../common/messages/notices';
import {keepOffline} from '../../files/site/keep-offline';

/** Starts the service worker. It never reloads by itself, since a show may be running. Needs an injection context. */
export function offerUpdates(): void {
  if (isDevMode()) return;
  const app = inject(ApplicationRef);
  const notices = inject(Notices);
  const text = `A new version of ${inject(PUBLISHED) ? 'this board' : 'the app'} is ready.`;
  const offer = (): void => notices.show({text, action: {label: 'Reload', run: () => location.reload()}});
  // The worker's downloads should not hold up the page's own.
  afterNextRender(() => void app.whenStable().then(() => keepOffline(offer)));
}
