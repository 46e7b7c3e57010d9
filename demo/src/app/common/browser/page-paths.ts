/** The paths of `APP_ROUTES`, for the server and the service worker, which cannot load the routes. */
export const PAGE_PATHS: readonly string[] = ['', 'keys', 'beats', 'learn', 'settings', 'remote'];
