import {computed, inject, Injectable, signal} from '@angular/core';
import {Preferences} from '../../common/browser/preferences';

/** The pairing token of this browser. One from a link replaces it only once the server has accepted that. */
@Injectable({providedIn: 'root'})
export class HostToken {
  private readonly preferences = inject(Preferences);
  private readonly onTrial = signal('');

  /** The token to connect with, or '' if there is none. */
  readonly value = computed(() => this.onTrial() || this.preferences.all().token);

  /** The token leaves the address bar, because a board is often on a shared screen. */
  takeFromLink(): void {
    const url = new URL(location.href);
    const token = url.searchParams.get('token');
    if (!token) return;
    if (!this.value()) this.preferences.set('token', token);
    else if (token !== this.value()) this.onTrial.set(token);
    url.searchParams.delete('token');
    history.replaceState(history.state, '', url);
  }

  accept(token: string): void {
    this.preferences.set('token', token);
    this.onTrial.set('');
  }

  /** Forgets `value`, which the server has refused. */
  drop(): void {
    if (this.onTrial()) this.onTrial.set('');
    else this.preferences.set('token', '');
  }
}
