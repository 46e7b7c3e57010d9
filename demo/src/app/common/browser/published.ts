import {DOCUMENT, inject, InjectionToken} from '@angular/core';

/** The `<meta>` that publishing adds to the page. */
export const PUBLISHED_META = 'soundboard-published';

export function isPublished(page: Document | undefined = globalThis.document): boolean {
  return !!page?.querySelector(`meta[name="${PUBLISHED_META}"]`);
}

/** Whether this is a published, play-only site rather than the app. */
export const PUBLISHED = new InjectionToken<boolean>('PUBLISHED', {factory: () => isPublished(inject(DOCUMENT))});
