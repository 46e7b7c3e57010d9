import {type ApplicationConfig, ErrorHandler, provideBrowserGlobalErrorListeners} from '@angular/core';
import {provideRouter} from '@angular/router';
import {provideWebAudio} from 'ngx-audio-graph';
import {APP_ROUTES, PUBLISHED_ROUTES} from './app.routes';
import {isPublished} from './common/browser/published';
import {NotifyingErrorHandler} from './common/messages/notifying-error-handler';
import {provideHosting} from './live/hosting/provide-hosting';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    {provide: ErrorHandler, useClass: NotifyingErrorHandler},
    // Or an iPhone's silent switch would mute the board.
    provideWebAudio({audioSession: 'playback'}),
    isPublished() ? provideRouter(PUBLISHED_ROUTES) : [provideRouter(APP_ROUTES), provideHosting()],
  ],
};
