import {DestroyRef, inject, Injectable, type Signal, signal, type WritableSignal} from '@angular/core';
import {listen, outsideZone} from 'ngx-audio-graph/internal';
import {closeCapture, mediaDevices, openCapture} from './capture';

type Devices = readonly MediaDeviceInfo[];

/** The browser makes new objects each time that it is asked. */
function deviceList(): WritableSignal<Devices> {
  return signal<Devices>([], {equal: (a, b) => JSON.stringify(a) === JSON.stringify(b)});
}

/**
 * The microphones and the output devices that the browser lets the page choose from. The lists follow what is plugged
 * in.
 *
 * A browser may list no device, or no label, until the microphone has been allowed. The lists fill when a
 * `waMicrophone` comes on, or after `requestAccess()`.
 *
 * @example
 * \@for (device of devices.inputs(); track device.deviceId) { <option [value]="device.deviceId">…</option> }
 */
@Injectable({providedIn: 'root'})
export class AudioDevicesService {
  private readonly inputList = deviceList();
  private readonly outputList = deviceList();
  private readonly hasListed = signal(false);
  /** The numbers of the last request for the lists, and of the one that they come from. */
  private asked = 0;
  private answered = 0;

  /** The microphones. Their ids suit the `deviceId` of `waMicrophone`. */
  readonly inputs: Signal<readonly MediaDeviceInfo[]> = this.inputList.asReadonly();
  /** The speakers and headphones. Their ids suit `sinkId`. */
  readonly outputs: Signal<readonly MediaDeviceInfo[]> = this.outputList.asReadonly();
  /** Whether the browser has answered. Until then, an empty list means nothing. On a server it stays false. */
  readonly ready: Signal<boolean> = this.hasListed.asReadonly();

  constructor() {
    const devices = mediaDevices();
    if (devices) inject(DestroyRef).onDestroy(listen(devices, 'devicechange', () => void this.refresh()));
    if (globalThis.document) outsideZone(() => void this.refresh());
  }

  /**
   * Reads the lists again, for a change that the browser does not announce. Chromium on Linux does not announce every
   * output that goes. It never rejects.
   */
  async refresh(): Promise<void> {
    const request = ++this.asked;
    const found = await mediaDevices()
      ?.enumerateDevices()
      .catch(() => undefined);
    if (request < this.answered) return;
    this.answered = request;
    // A device without an id only says that there are some of its kind.
    const ofKind = (wanted: MediaDeviceKind): Devices =>
      found?.filter(({kind, deviceId}) => kind === wanted && deviceId) ?? [];
    this.inputList.set(ofKind('audioinput'));
    this.outputList.set(ofKind('audiooutput'));
    this.hasListed.set(true);
  }

  /** Opens the microphone for a moment, which makes a browser list its devices. Rejects as `getUserMedia` does. */
  async requestAccess(): Promise<void> {
    const stream = await openCapture(true);
    await this.refresh().finally(() => closeCapture(stream));
  }
}
