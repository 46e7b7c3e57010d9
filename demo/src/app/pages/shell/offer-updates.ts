import {inject} from '@angular/core';
import {takeUntilDestroyed} from '@angular/core/rxjs-interop';
import {SwUpdate} from '@angular/service-worker';
import {Notices} from '../../common/messages/notices';

/** Never reloads by itself, since a show may be running. Needs an injection context. */
export function offerUpdates(): void {
  const notices = inject(Notices);
  inject(SwUpdate, {optional: true})
    ?.versionUpdates.pipe(takeUntilDestroyed())
    .subscribe(({type}) => {
      if (type !== 'VERSION_READY') return;
      notices.show({
        text: 'A new version of the app is ready.',
        action: {label: 'Reload', run: () => location.reload()},
      });
    });
}
