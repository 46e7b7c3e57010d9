import {isPlatformBrowser} from '@angular/common';
import {inject, Injectable, PLATFORM_ID, signal} from '@angular/core';
import {onUse} from './on-use';

const LOCK = 'soundboard-hardware';

/**
 * Every tab hears a MIDI pad or a microphone, so only one may act on them: the tab that was last used, or else the
 * oldest. It holds a Web Lock, which the browser hands on when the tab closes.
 */
@Injectable({providedIn: 'root'})
export class FrontTab {
  private readonly front = signal(false);
  private waiting?: AbortController;

  readonly isFront = this.front.asReadonly();

  constructor() {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    if (!navigator.locks) {
      this.front.set(true);
      return;
    }
    this.request(false);
    onUse(() => {
      if (!this.front()) this.request(true);
    });
  }

  private request(steal: boolean): void {
    this.waiting?.abort();
    const waiting = (this.waiting = new AbortController());
    const hold = (): Promise<never> => {
      this.front.set(true);
      return new Promise(() => undefined);
    };
    navigator.locks.request(LOCK, steal ? {steal} : {signal: waiting.signal}, hold).catch((error: Error) => {
      if (waiting.signal.aborted) return;
      // Anything but a theft means that this browser has blocked locks along with storage.
      const stolen = error.name === 'AbortError';
      this.front.set(!stolen);
      if (stolen) this.request(false);
    });
  }
}
