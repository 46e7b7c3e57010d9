import {afterNextRender, computed, DestroyRef, inject, Injectable, signal} from '@angular/core';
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
  /** The latest move of each slider that is yet to be sent. */
  private readonly slides = new Map<string, Command>();
  private slideTimer?: ReturnType<typeof setTimeout>;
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
    inject(DestroyRef).onDestroy(() => this.connection()?.close());
  }

  send(command: Command): void {
    if (!('volume' in command)) return this.transmit(command);
    const slider = `${command.type} ${'padId' in command ? command.padId : 'bankId' in command ? command.bankId : ''}`;
    this.slides.set(slider, command);
    if (!this.slideTimer) this.sendSlides();
  }

  private sendSlides(): void {
    this.slideTimer = this.slides.size ? setTimeout(() => this.sendSlides(), SLIDE_GAP_MS) : undefined;
    for (const command of this.slides.values()) this.transmit(command);
    this.slides.clear();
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
