import {afterNextRender, computed, DestroyRef, inject, Injectable, signal} from '@angular/core';
import {takeUntilDestroyed} from '@angular/core/rxjs-interop';
import {Subject, throttleTime} from 'rxjs';
import {Connection, type ConnectionStatus} from '../../live/hosting/connection';
import {type Command, type HostState, type ToRemote, ToRemoteSchema} from '../../live/hosting/protocol';

export type RemoteStatus = ConnectionStatus | 'noBoard' | 'locked';

const REFUSAL_SHOWN_MS = 4000;
/** A slider on a fast screen alone would pass the server's 100 messages a second. */
const SLIDE_GAP_MS = 40;

/** A remote's view of the board that plays. The token stays in the page's address, so a bookmark is all it needs. */
@Injectable()
export class RemoteLink {
  private readonly connection = signal<Connection<ToRemote, Command> | undefined>(undefined);
  private readonly hasToken = signal(true);
  private readonly slides = new Subject<Command>();
  private refusalTimer?: ReturnType<typeof setTimeout>;

  /** `undefined` until the server has first answered, and `null` while no board is connected to it. */
  readonly state = signal<HostState | null | undefined>(undefined);
  readonly refusal = signal('');
  readonly status = computed<RemoteStatus>(() => {
    const status = this.hasToken() ? (this.connection()?.status() ?? 'connecting') : 'refused';
    const state = this.state();
    if (status !== 'online') return status;
    return state ? (state.locked ? 'locked' : 'online') : state === null ? 'noBoard' : 'connecting';
  });

  constructor() {
    afterNextRender(() => {
      const token = new URLSearchParams(location.search).get('token');
      this.hasToken.set(!!token);
      if (token) this.connection.set(new Connection('remote', ToRemoteSchema, () => token, this.receive.bind(this)));
    });
    this.slides
      .pipe(throttleTime(SLIDE_GAP_MS, undefined, {trailing: true, leading: true}), takeUntilDestroyed())
      .subscribe((command) => this.transmit(command));
    inject(DestroyRef).onDestroy(() => this.connection()?.close());
  }

  send(command: Command): void {
    if ('volume' in command) this.slides.next(command);
    else this.transmit(command);
  }

  private transmit(command: Command): void {
    const connection = this.connection();
    connection?.send({...command, at: connection.now()});
  }

  private receive(message: ToRemote): void {
    switch (message.type) {
      case 'snapshot':
        return this.state.set(message.state);
      case 'change':
        return this.state.update((state) => state && {...state, ...message.change});
      case 'error':
        this.refusal.set(message.message);
        clearTimeout(this.refusalTimer);
        this.refusalTimer = setTimeout(() => this.refusal.set(''), REFUSAL_SHOWN_MS);
    }
  }
}
