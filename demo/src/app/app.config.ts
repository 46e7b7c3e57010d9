import {type ApplicationConfig, ErrorHandler, isDevMode, provideBrowserGlobalErrorListeners} from '@angular/core';
import {provideRouter} from '@angular/router';
import {provideServiceWorker} from '@angular/service-worker';
import {APP_ROUTES, PUBLISHED_ROUTES} from './app.routes';
import {isPublished} from './common/browser/published';
import {NotifyingErrorHandler} from './common/messages/notifying-error-handler';
import {provideHosting} from './live/hosting/provide-hosting';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    {provide: ErrorHandler, useClass: NotifyingErrorHandler},
    isPublished()
      ? provideRouter(PUBLISHED_ROUTES)
      : [provideRouter(APP_ROUTES), provideServiceWorker('ngsw-worker.js', {enabled: !isDevMode()}), provideHosting()],
  ],
};
