import {ChangeDetectionStrategy, Component, computed, inject, linkedSignal, signal} from '@angular/core';
import {Fader} from '../../common/ui/fader';
import {Icon} from '../../common/ui/icon';
import {KeepInView} from '../../common/ui/keep-in-view';
import {OncePerEnter} from '../../common/ui/once-per-enter';
import {searchPads} from '../../model/board/queries';
import {RemoteLink, type RemoteStatus} from './remote-link';
import {RemotePads} from './remote-pads';
import {RemotePlaying} from './remote-playing';

const PADS_PER_PAGE = 18;

const STATUSES: Record<RemoteStatus, {name: string; tone: string; advice: string}> = {
  connecting: {name: 'Connecting…', tone: '', advice: ''},
  online: {name: 'Connected', tone: 'success', advice: ''},
  offline: {name: 'Offline', tone: 'error', advice: 'The server cannot be reached. Trying again…'},
  refused: {name: 'Not paired', tone: 'error', advice: 'Scan the QR code on the board’s Settings page to pair.'},
  noBoard: {name: 'No board', tone: 'warning', advice: 'On the computer, open the link that the server printed.'},
  locked: {name: 'Sound is off', tone: 'warning', advice: 'Click once on the board to let its browser make sound.'},
};

/** A phone as a controller. It makes no sound and stores nothing, so it needs no secure context. */
@Component({
  selector: 'app-remote-page',
  imports: [Fader, Icon, KeepInView, RemotePads, RemotePlaying],
  providers: [RemoteLink],
  templateUrl: './remote-page.html',
  styleUrl: './remote-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [OncePerEnter],
  host: {'(window:keydown.escape)': 'link.send({type: "stopAll"})'},
})
export class RemotePage {
  private readonly hostBankId = computed(() => this.link.state()?.activeBank);

  protected readonly link = inject(RemoteLink);
  protected readonly status = computed(() => STATUSES[this.link.status()]);
  protected readonly reachable = computed(() => ['online', 'locked'].includes(this.link.status()));
  protected readonly banks = computed(() => this.link.state()?.banks ?? []);
  /** It follows the board's, but looking at another here changes nothing under anyone else's fingers. */
  protected readonly bankId = linkedSignal(this.hostBankId);
  protected readonly bank = computed(() => this.banks().find(({id}) => id === this.bankId()) ?? this.banks().at(0));
  protected readonly query = signal('');
  protected readonly searching = computed(() => !!this.query().trim());
  private readonly all = computed(() =>
    this.searching() ? searchPads(this.banks(), this.query()) : (this.bank()?.pads ?? []),
  );
  protected readonly pages = computed(() => Math.ceil(this.all().length / PADS_PER_PAGE) || 1);
  protected readonly turns = linkedSignal({source: () => `${this.bankId()} ${this.query()}`, computation: () => 0});
  protected readonly page = computed(() => ((this.turns() % this.pages()) + this.pages()) % this.pages());
  protected readonly pads = computed(() =>
    this.all().slice(this.page() * PADS_PER_PAGE, (this.page() + 1) * PADS_PER_PAGE),
  );
  /** What is playing and the faders take the pads' place, so that the pads never move under a finger. */
  protected readonly showsPlaying = signal(false);
  protected readonly soundCount = computed(() => this.link.state()?.sounds?.length ?? 0);

  protected playFirst(): void {
    const first = this.searching() && this.all().at(0);
    if (!first) return;
    this.link.send({type: 'tap', padId: first.id});
    this.query.set('');
  }
}
