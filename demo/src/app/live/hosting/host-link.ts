import {isPlatformBrowser} from '@angular/common';
import {computed, effect, inject, Injectable, PLATFORM_ID, signal, untracked} from '@angular/core';
import {onUse} from '../../common/browser/on-use';
import {Notices} from '../../common/messages/notices';
import {BoardStore} from '../../model/board/board-store';
import {Mixer} from '../../model/board/mixer';
import {Performer} from '../../model/board/performer';
import {Connection, type ConnectionStatus} from './connection';
import {folderBanks} from './folder-banks';
import {HostToken} from './host-token';
import {injectHostView} from './host-view';
import {
  type Command,
  type FolderBank,
  type FromHost,
  type HostState,
  isStale,
  type Pairing,
  type ToHost,
  ToHostSchema,
} from './protocol';

/** Keeps the board well inside the server's 100 messages a second, however fast a knob turns. */
const REPORT_GAP_MS = 25;
const HOLDERS = 'server:';

/** Makes this tab a host: it plays what remotes and scripts ask for, tells them its state, and shows the folder. */
@Injectable({providedIn: 'root'})
export class HostLink {
  private readonly performer = inject(Performer);
  private readonly mixer = inject(Mixer);
  private readonly notices = inject(Notices);
  private readonly store = inject(BoardStore);
  private readonly view = injectHostView();
  private readonly token = inject(HostToken);
  private readonly connection = signal<Connection<ToHost, FromHost> | undefined>(undefined);
  private readonly folder = signal<readonly FolderBank[]>([]);
  private reported?: HostState;
  private reportGap?: ReturnType<typeof setTimeout>;

  readonly status = computed<ConnectionStatus | 'unpaired'>(() => this.connection()?.status() ?? 'unpaired');
  readonly pairing = signal<Pairing | undefined>(undefined);
  /** Of several tabs, only the active one plays what remotes press. */
  readonly presence = signal({active: false, remotes: 0});

  constructor() {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    effect(() => {
      if (this.token.value() && this.store.status() === 'ready') untracked(() => this.connect());
    });
    effect(() => {
      const status = this.status();
      if (status !== 'online') untracked(() => this.letGo(status));
    });
    effect(() => {
      this.view();
      if (this.status() === 'online') untracked(() => this.report());
    });
    effect(() => this.store.setExtraBanks(folderBanks(this.folder(), this.pairing()?.token ?? '')));
    onUse(() => {
      if (!this.presence().active) this.connection()?.send({type: 'claim'});
    });
  }

  /** Asks for a new token, which shuts out every remote and script that has the old one. */
  renew(): void {
    this.connection()?.send({type: 'renew'});
  }

  private connect(): void {
    if (this.status() !== 'unpaired' && this.status() !== 'refused') return;
    this.connection.set(
      new Connection<ToHost, FromHost>('host', ToHostSchema, this.token.value, (message) => this.receive(message)),
    );
  }

  private letGo(status: ConnectionStatus | 'unpaired'): void {
    this.reported = undefined;
    this.performer.releaseAll(HOLDERS);
    if (status !== 'refused') return;
    this.folder.set([]);
    this.token.drop();
    this.notices.show({
      text: this.token.value()
        ? 'That link is out of date. This board keeps the pairing that it had.'
        : 'This board is no longer paired. For remotes, open the link that the server printed.',
    });
  }

  private receive(message: ToHost): void {
    switch (message.type) {
      case 'command':
        return this.perform(message.client, message.command);
      case 'pairing':
        // Each connection starts with this message, and must be answered with a whole snapshot.
        this.reported = undefined;
        this.pairing.set(message.pairing);
        this.token.accept(message.pairing.token);
        return this.report();
      case 'folder':
        return this.folder.set(message.banks);
      case 'presence':
        return this.presence.set(message);
      case 'error':
        return this.notices.error(`The server refused a message from this board. ${message.message}`);
    }
  }

  private perform(client: string, command: Command): void {
    // A tab that the browser froze wakes up to all that was sent meanwhile.
    if (isStale(command, this.connection()?.now() ?? 0)) return;
    switch (command.type) {
      case 'press':
        return this.performer.press(`${HOLDERS}${client}:${command.padId}`, command.padId, {level: command.level});
      case 'release':
      case 'cancel':
        return this.performer[command.type](`${HOLDERS}${client}:${command.padId}`);
      case 'tap':
        return this.performer.tap(command.padId, {level: command.level});
      case 'volume':
        return this.performer.setVolume(command.volume);
      case 'bankVolume':
        return this.mixer.setFader(command.bankId, command.volume);
      case 'pause':
      case 'resume':
      case 'stop':
      case 'fade':
        return this.performer.control({type: command.type, padId: command.padId});
      case 'seek':
      case 'padVolume':
        return this.performer.control(command);
      default:
        return this.performer.perform({type: command.type});
    }
  }

  private report(): void {
    const {reported} = this;
    const state = this.view();
    if (this.reportGap || state === reported || this.status() !== 'online') return;
    const changed = Object.entries(state).filter(([name, value]) => value !== reported?.[name as keyof HostState]);
    this.connection()?.send(
      reported ? {type: 'change', change: Object.fromEntries(changed)} : {type: 'snapshot', state},
    );
    this.reported = state;
    this.reportGap = setTimeout(() => {
      this.reportGap = undefined;
      this.report();
    }, REPORT_GAP_MS);
  }
}
