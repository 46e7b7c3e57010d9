import {ChangeDetectionStrategy, Component, computed, inject, linkedSignal, signal} from '@angular/core';
import {takeUntilDestroyed} from '@angular/core/rxjs-interop';
import {Subject, throttleTime} from 'rxjs';
import {RemoteLink, type RemoteStatus} from './remote-link';
import {RemotePads} from './remote-pads';

const PADS_PER_PAGE = 18;
/** A slider on a fast screen alone would pass the server's 100 messages a second. */
const VOLUME_GAP_MS = 40;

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
  imports: [RemotePads],
  providers: [RemoteLink],
  templateUrl: './remote-page.html',
  styleUrl: './remote-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RemotePage {
  private readonly volumes = new Subject<number>();
  private readonly hostBankId = computed(() => this.link.state()?.activeBank);

  protected readonly link = inject(RemoteLink);
  protected readonly status = computed(() => STATUSES[this.link.status()]);
  protected readonly reachable = computed(() => ['online', 'locked'].includes(this.link.status()));
  protected readonly banks = computed(() => this.link.state()?.banks ?? []);
  /** It follows the board's, but looking at another here changes nothing under anyone else's fingers. */
  protected readonly bankId = linkedSignal(this.hostBankId);
  protected readonly bank = computed(() => this.banks().find(({id}) => id === this.bankId()) ?? this.banks().at(0));
  protected readonly pages = computed(() => Math.ceil((this.bank()?.pads.length ?? 0) / PADS_PER_PAGE) || 1);
  protected readonly turns = linkedSignal({source: this.bankId, computation: () => 0});
  protected readonly page = computed(() => ((this.turns() % this.pages()) + this.pages()) % this.pages());
  protected readonly pads = computed(
    () => this.bank()?.pads.slice(this.page() * PADS_PER_PAGE, (this.page() + 1) * PADS_PER_PAGE) ?? [],
  );
  /** While the slider is held, the board's late echoes must not pull it back. */
  protected readonly draggedVolume = signal<number | undefined>(undefined);

  constructor() {
    this.volumes
      .pipe(throttleTime(VOLUME_GAP_MS, undefined, {trailing: true, leading: true}), takeUntilDestroyed())
      .subscribe((volume) => this.link.send({type: 'volume', volume}));
  }

  protected setVolume(volume: number): void {
    this.draggedVolume.set(volume);
    this.volumes.next(volume);
  }
}
