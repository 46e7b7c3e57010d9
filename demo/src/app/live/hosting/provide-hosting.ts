import {isPlatformBrowser} from '@angular/common';
import {
  computed,
  effect,
  type EnvironmentProviders,
  inject,
  Injector,
  makeEnvironmentProviders,
  PLATFORM_ID,
  provideEnvironmentInitializer,
  type Type,
} from '@angular/core';
import {provideClientHydration, withNoHttpTransferCache} from '@angular/platform-browser';
import {Preferences} from '../../common/browser/preferences';
import {BoardStore} from '../../model/board/board-store';
import {CONTROLLER_KINDS} from '../controllers/shared/controller';
import {HostToken} from './host-token';

/** Hydrates the server's page, and loads the link to the server and the controllers once they are wanted. */
export function provideHosting(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideClientHydration(withNoHttpTransferCache()),
    provideEnvironmentInitializer(() => {
      if (!isPlatformBrowser(inject(PLATFORM_ID)) || location.pathname.endsWith('/remote')) return;
      const preferences = inject(Preferences);
      const token = inject(HostToken);
      token.takeFromLink();
      startWhen(
        () => !!token.value(),
        async () => (await import('./host-link')).HostLink,
      );
      startWhen(
        () => CONTROLLER_KINDS.some((kind) => preferences.all()[kind]),
        async () => (await import('../controllers/controllers')).Controllers,
      );
    }),
  ]);
}

function startWhen(isWanted: () => boolean, load: () => Promise<Type<unknown>>): void {
  const injector = inject(Injector);
  const store = inject(BoardStore);
  const due = computed(() => store.status() === 'ready' && isWanted());
  effect(() => {
    if (due()) void load().then((service) => injector.get(service));
  });
}
