import {ErrorHandler, inject, Injectable} from '@angular/core';
import {messageOf, Notices} from './notices';

/** Whoever runs a show has no console open, so errors that nothing else caught are shown too. */
@Injectable()
export class NotifyingErrorHandler extends ErrorHandler {
  private readonly notices = inject(Notices);

  override handleError(error: unknown): void {
    super.handleError(error);
    // An error can come in the middle of rendering, when no signal may be written.
    queueMicrotask(() => {
      const text = messageOf(error);
      if (!this.notices.shown().some((notice) => notice.text === text)) this.notices.error(text);
    });
  }
}
