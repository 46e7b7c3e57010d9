import {computed, inject, Injectable, Injector, runInInjectionContext, signal} from '@angular/core';
import {openDevice} from '@elgato-stream-deck/webhid';
import {messageOf} from '../../../common/messages/notices';
import type {Controller} from '../shared/controller';
import {DECK_FILTERS, HidDevices, isDeckInterface, udevAdvice} from '../shared/hid-devices';
import {Deck} from './deck';
import {encodeJPEG} from './key-face';

const QUIT_VENDOR_APP = 'Quit the Elgato Stream Deck app, and Companion or any other app that holds it.';

/**
 * Elgato's Stream Decks and Pedal, over WebHID. It has met no real hardware: the tests run the real library against
 * fakes whose reports are laid out as it expects.
 */
@Injectable()
export class DeckController implements Controller {
  // The root's, because a deck may finish opening after this controller has been switched off.
  private readonly injector = inject(Injector, {skipSelf: true});
  private readonly unpainted = signal<readonly string[]>([]);
  private readonly hid = new HidDevices({
    filters: DECK_FILTERS,
    matches: isDeckInterface,
    open: (device) => this.open(device),
    advise,
  });

  readonly devices = this.hid.names;
  readonly problems = computed(() => [
    ...this.hid.problems(),
    ...this.unpainted()
      .filter((name) => this.devices().includes(name))
      .map((name) => `${name} does not take pictures for its keys. ${QUIT_VENDOR_APP} Then plug it in again.`),
  ]);

  add(): Promise<void> {
    return this.hid.add();
  }

  private async open(device: HIDDevice): Promise<Deck> {
    const deck = await openDevice(device, {encodeJPEG});
    const name = deck.PRODUCT_NAME;
    const onPainted = (failed: boolean): void => {
      if (failed === this.unpainted().includes(name)) return;
      this.unpainted.update((names) => (failed ? [...names, name] : names.filter((other) => other !== name)));
    };
    return runInInjectionContext(this.injector, () => new Deck(deck, onPainted));
  }
}

function advise(device: HIDDevice, error: unknown): string {
  const name = device.productName || 'The Stream Deck';
  // The library marks an unknown model by these words alone.
  if (!messageOf(error).includes('unexpected type')) {
    return `${name} could not be opened. ${QUIT_VENDOR_APP} Then add it again. ${udevAdvice(device)}`;
  }
  return (
    `${name} (product 0x${device.productId.toString(16).padStart(4, '0')}) is a model that this version does not know. ` +
    'Update the soundboard, or drive it from Companion through the HTTP API.'
  );
}
