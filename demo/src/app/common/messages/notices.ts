import {Injectable, signal} from '@angular/core';

export interface Notice {
  text: string;
  /** An error stays until it is dismissed; other news goes by itself. */
  kind?: 'error';
  details?: readonly string[];
  action?: {label: string; run(): void};
}

const SHOWN_MS = 8000;
const MOST_SHOWN = 4;

export function messageOf(error: unknown): string {
  return error instanceof Error || error instanceof DOMException ? error.message : String(error);
}

/** Two acts may fail in the same words, and with different files. */
export function wordsOf({text, details = []}: Notice): string {
  return [text, ...details].join('\n');
}

/** What the app has to tell the user. */
@Injectable({providedIn: 'root'})
export class Notices {
  private readonly list = signal<readonly Notice[]>([]);

  readonly shown = this.list.asReadonly();

  show(notice: Notice): void {
    // News replaces older news, so that an "Undo" on show always belongs to the latest change.
    const stays = (other: Notice): boolean => wordsOf(other) !== wordsOf(notice) && !!(other.kind ?? notice.kind);
    this.list.update((notices) => [...notices.filter(stays), notice].slice(-MOST_SHOWN));
    if (!notice.kind) setTimeout(() => this.dismiss(notice), SHOWN_MS);
  }

  error(text: string, details?: readonly string[]): void {
    this.show({kind: 'error', text, details});
  }

  dismiss(notice: Notice): void {
    this.list.update((notices) => notices.filter((other) => other !== notice));
  }
}
