import {ChangeDetectionStrategy, Component, computed, inject, signal} from '@angular/core';
import {counted} from '../../common/messages/words';
import {HostLink} from '../../live/hosting/host-link';
import {QrCode} from './qr-code';

@Component({
  selector: 'app-remote-section',
  imports: [QrCode],
  templateUrl: './remote-section.html',
  styleUrl: './section.css',
  styles: '.pairing { gap: 20px; align-items: start; } .pairing > .stack { flex: 1 1 16rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RemoteSection {
  protected readonly link = inject(HostLink);
  /** A board is often on a shared screen or a live stream, so the token shows only when it is asked for. */
  protected readonly revealed = signal(false);
  protected readonly chosenOrigin = signal('');
  protected readonly pairing = computed(() => (this.link.status() === 'online' ? this.link.pairing() : undefined));
  protected readonly origin = computed(() => {
    const origins = this.pairing()?.origins ?? [];
    return origins.includes(this.chosenOrigin()) ? this.chosenOrigin() : origins[0];
  });
  protected readonly status = computed(() => {
    switch (this.link.status()) {
      case 'online':
        return {name: `${counted(this.link.presence().remotes, 'remote')} connected`, tone: 'success'};
      case 'connecting':
        return {name: 'Connecting…', tone: ''};
      case 'offline':
        return {name: 'Offline', tone: 'error'};
      default:
        return {name: 'Not paired', tone: ''};
    }
  });

  protected remoteUrl(token: string): string {
    return `${this.origin()}/remote?token=${encodeURIComponent(token)}`;
  }
}
