import {type ApplicationConfig, ErrorHandler, isDevMode, provideBrowserGlobalErrorListeners} from '@angular/core';
import {provideRouter} from '@angular/router';
import {provideServiceWorker} from '@angular/service-worker';
import {APP_ROUTES, PUBLISHED_ROUTES} from './app.routes';
import {provideHosting} from './hosting/provide-hosting';
import {NotifyingErrorHandler} from './shell/notifying-error-handler';
import {isPublished} from './site/published';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    {provide: ErrorHandler, useClass: NotifyingErrorHandler},
    isPublished()
      ? provideRouter(PUBLISHED_ROUTES)
      : [provideRouter(APP_ROUTES), provideServiceWorker('ngsw-worker.js', {enabled: !isDevMode()}), provideHosting()],
  ],
};
