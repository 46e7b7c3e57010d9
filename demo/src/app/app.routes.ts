import type {Routes} from '@angular/router';
import {BoardPage} from './pages/play/board-page';
import {Shell} from './pages/shell/shell';

/** A new page must be listed in `PAGE_PATHS` too. */
export const APP_ROUTES: Routes = [
  {
    path: 'remote',
    title: 'Soundboard remote',
    loadComponent: async () => (await import('./pages/remote/remote-page')).RemotePage,
  },
  {
    path: '',
    component: Shell,
    children: [
      {path: '', title: 'Soundboard', component: BoardPage},
      {
        path: 'keys',
        title: 'Keys · Soundboard',
        loadComponent: async () => (await import('./pages/keys/keys-page')).KeysPage,
      },
      {
        path: 'beats',
        title: 'Beats · Soundboard',
        loadComponent: async () => (await import('./pages/beats/beats-page')).BeatsPage,
      },
      {
        path: 'learn',
        title: 'Learn · Soundboard',
        loadComponent: async () => (await import('./pages/learn/learn-page')).LearnPage,
      },
      {
        path: 'settings',
        title: 'Settings · Soundboard',
        loadComponent: async () => (await import('./pages/settings/settings-page')).SettingsPage,
      },
    ],
  },
  {path: '**', redirectTo: ''},
];

/** A published site is the board alone, under whatever file name its host serves it. */
export const PUBLISHED_ROUTES: Routes = [{path: '', component: Shell, children: [{path: '**', component: BoardPage}]}];
