import {computed, DestroyRef, inject, signal} from '@angular/core';
import {messageOf} from '../../../common/messages/notices';

const ELGATO = 0x0fd9;
const CORSAIR = 0x1b1c;
const GALLEON_K100 = 0x2b18;
const GALLEON_DECK_USAGE = 0x01;

/** Corsair's Galleon keyboard has a Stream Deck built in. */
export const DECK_FILTERS: HIDDeviceFilter[] = [{vendorId: ELGATO}, {vendorId: CORSAIR, productId: GALLEON_K100}];

export function isDeck({vendorId, productId}: HIDDevice): boolean {
  return vendorId === ELGATO || (vendorId === CORSAIR && productId === GALLEON_K100);
}

/**
 * The browser lists each interface of a Galleon as a device. The Stream Deck library names the deck's by its usage, and
 * by a number that WebHID does not tell. Media keys have that usage too, but take no output.
 */
export function isDeckInterface(device: HIDDevice): boolean {
  if (device.vendorId !== CORSAIR) return isDeck(device);
  return (
    isDeck(device) &&
    device.collections.some(({usage, outputReports}) => usage === GALLEON_DECK_USAGE && outputReports?.length !== 0)
  );
}

export interface OpenDevice {
  name: string;
  close(): Promise<void>;
}

export interface HidKind {
  filters: HIDDeviceFilter[];
  matches(device: HIDDevice): boolean;
  open(device: HIDDevice): Promise<OpenDevice>;
  /** The next step for a device that would not open. */
  advise(device: HIDDevice, error: unknown): string;
}

interface Entry {
  open?: OpenDevice;
  problem?: string;
}

/** A device that is wanted again at once cannot be opened until its last use has closed it. */
const closings = new WeakMap<HIDDevice, Promise<void>>();

/** Keeps open every WebHID device of one kind that the user has allowed, as they are plugged in and out. */
export class HidDevices {
  private readonly entries = signal<ReadonlyMap<HIDDevice, Entry>>(new Map());
  private readonly pickerProblem = signal<string[]>([]);
  private readonly life = new AbortController();

  readonly names = computed(() => [...this.entries().values()].flatMap(({open}) => open?.name ?? []));
  readonly problems = computed(() => [
    ...this.pickerProblem(),
    ...[...this.entries().values()].flatMap(({problem}) => problem ?? []),
  ]);

  constructor(private readonly kind: HidKind) {
    const {signal} = this.life;
    navigator.hid.addEventListener('connect', (event) => void this.open((event as HIDConnectionEvent).device), {
      signal,
    });
    navigator.hid.addEventListener('disconnect', (event) => this.drop((event as HIDConnectionEvent).device), {signal});
    void this.openAll(navigator.hid.getDevices());
    inject(DestroyRef).onDestroy(() => {
      this.life.abort();
      for (const device of this.entries().keys()) this.drop(device);
    });
  }

  add(): Promise<void> {
    return this.openAll(navigator.hid.requestDevice({filters: this.kind.filters}));
  }

  private async openAll(devices: Promise<HIDDevice[]>): Promise<void> {
    try {
      await Promise.all((await devices).map((device) => this.open(device)));
      this.pickerProblem.set([]);
    } catch (error) {
      this.pickerProblem.set([`The browser blocks USB devices here. Check the site’s settings. (${messageOf(error)})`]);
    }
  }

  private async open(device: HIDDevice): Promise<void> {
    const known = this.entries().get(device);
    if (this.life.signal.aborted || !this.kind.matches(device) || (known && !known.problem)) return;
    const opening: Entry = {};
    this.put(device, opening);
    await closings.get(device);
    const entry = await this.kind.open(device).then<Entry, Entry>(
      (open) => ({open}),
      (error: unknown) => ({problem: this.kind.advise(device, error)}),
    );
    if (this.entries().get(device) === opening) this.put(device, entry);
    else close(device, entry);
  }

  private drop(device: HIDDevice): void {
    close(device, this.entries().get(device));
    this.entries.update((entries) => new Map([...entries].filter(([other]) => other !== device)));
  }

  private put(device: HIDDevice, entry: Entry): void {
    this.entries.update((entries) => new Map(entries).set(device, entry));
  }
}

function close(device: HIDDevice, entry: Entry | undefined): void {
  // A device that has been unplugged cannot be closed, and need not be.
  const closing = entry?.open?.close().catch(() => undefined);
  if (closing) closings.set(device, closing);
}

export function udevAdvice({vendorId}: HIDDevice): string {
  const rule = `KERNEL=="hidraw*", ATTRS{idVendor}=="${vendorId.toString(16).padStart(4, '0')}", TAG+="uaccess"`;
  return (
    `On Linux, put the udev rule ${rule} in /etc/udev/rules.d/50-soundboard.rules, ` +
    'run “sudo udevadm control --reload-rules”, and plug it in again.'
  );
}
