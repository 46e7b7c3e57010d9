/** Runs in the page before the app, and stands in for hardware at the browser's APIs: Web MIDI, WebHID and gamepads. */

function provide(name: string, value: unknown) {
  Object.defineProperty(navigator, name, {value, configurable: true});
}

function emit(target: EventTarget, type: string, fields: object) {
  // Defined, since `timeStamp` cannot be assigned.
  const event = Object.defineProperties(new Event(type), Object.getOwnPropertyDescriptors(fields));
  target.dispatchEvent(event);
  (target as unknown as Record<string, ((event: Event) => void) | undefined>)[`on${type}`]?.(event);
}

class MidiPort extends EventTarget {
  state = 'connected';
  connection = 'closed';
  busy = false;
  sent: number[][] = [];
  loopsTo?: MidiPort;

  constructor(
    readonly id: string,
    readonly name: string,
    readonly type: string,
  ) {
    super();
  }

  async open() {
    if (this.busy) throw new DOMException('The port is in use.', 'InvalidAccessError');
    this.connection = 'open';
    return this;
  }

  send(data: number[]) {
    this.sent.push([...data]);
    // A message bears the time at which it arrived, however long the page then takes to get to it.
    const timeStamp = performance.now();
    queueMicrotask(() => this.loopsTo?.receive(data, timeStamp));
  }

  receive(data: number[], timeStamp = performance.now()) {
    if (this.connection === 'open') emit(this, 'midimessage', {data: Uint8Array.from(data), timeStamp});
  }
}

class Midi extends EventTarget {
  readonly inputs = new Map<string, MidiPort>();
  readonly outputs = new Map<string, MidiPort>();

  plug(name: string, {loopback = false, busy = false} = {}) {
    const input = Object.assign(new MidiPort(`in-${name}`, name, 'input'), {busy});
    const output = Object.assign(new MidiPort(`out-${name}`, name, 'output'), {loopsTo: loopback ? input : undefined});
    this.inputs.set(name, input);
    this.outputs.set(name, output);
    for (const port of [input, output]) emit(this, 'statechange', {port});
  }

  unplug(name: string) {
    for (const ports of [this.inputs, this.outputs]) {
      const port = Object.assign(ports.get(name)!, {state: 'disconnected'});
      ports.delete(name);
      emit(this, 'statechange', {port});
    }
  }
}

export interface HidModel {
  productId: number;
  vendorId?: number;
  productName?: string;
  collections?: HIDCollectionInfo[];
  /** As when another app holds it, or the udev rule is missing. */
  busy?: boolean;
}

class HidDevice extends EventTarget {
  readonly collections = [];
  vendorId = 0x0fd9;
  productId = 0;
  busy = false;
  opened = false;
  reports = 0;
  /** The last whole JPEG sent to each key. */
  readonly images = new Map<number, Blob>();
  private parts: Uint8Array<ArrayBuffer>[] = [];

  async open() {
    if (this.busy) throw new DOMException('Failed to open the device.', 'NotAllowedError');
    if (this.opened) throw new DOMException('The device is already open.', 'InvalidStateError');
    this.opened = true;
  }

  async close() {
    this.opened = false;
  }

  async sendFeatureReport() {}

  async sendReport(reportId: number, data: Uint8Array<ArrayBuffer>) {
    this.reports++;
    const [command, key, isLast, low, high] = data;
    if (reportId !== 2 || command !== 7) return;
    this.parts.push(data.slice(7, 7 + low + 256 * high));
    if (isLast) this.images.set(key, new Blob(this.parts.splice(0)));
  }

  report(bytes: number[]) {
    if (this.opened) emit(this, 'inputreport', {reportId: 1, data: new DataView(Uint8Array.from(bytes).buffer)});
  }

  /** The colour of a key's image at a fraction of its width and height. */
  async colorAt(key: number, x: number, y: number) {
    if (!this.images.has(key)) return [-1, -1, -1];
    const bitmap = await createImageBitmap(this.images.get(key)!);
    const pen = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
    // These decks hold their screens upside down.
    pen.setTransform(-1, 0, 0, -1, bitmap.width, bitmap.height);
    pen.drawImage(bitmap, 0, 0);
    return [...pen.getImageData(x * bitmap.width, y * bitmap.height, 1, 1).data.slice(0, 3)];
  }
}

class Hid extends EventTarget {
  device?: HidDevice;
  readonly interfaces: HidDevice[] = [];
  /** What the user will pick in the browser's chooser. */
  offered?: HidModel;

  constructor() {
    super();
    const allowed = sessionStorage.getItem('allowed-device');
    if (allowed) this.attach(JSON.parse(allowed));
  }

  async getDevices() {
    return this.device ? [this.device] : [];
  }

  async requestDevice() {
    if (!navigator.userActivation.isActive) throw new DOMException('Must be handling a user gesture.', 'SecurityError');
    return this.offered ? [this.attach(this.offered)] : [];
  }

  /** Plugs in a device that was allowed before, in place of the last one. */
  plug(model: HidModel) {
    this.unplug();
    emit(this, 'connect', {device: this.attach(model)});
  }

  /** Plugs in a device's further interface, which the browser lists as a device of its own. */
  plugInterface(model: HidModel) {
    const device = Object.assign(new HidDevice(), model);
    this.interfaces.push(device);
    emit(this, 'connect', {device});
  }

  unplug() {
    const {device} = this;
    this.device = undefined;
    sessionStorage.removeItem('allowed-device');
    if (device) emit(this, 'disconnect', {device});
  }

  private attach(model: HidModel) {
    sessionStorage.setItem('allowed-device', JSON.stringify(model));
    return (this.device = Object.assign(new HidDevice(), model));
  }
}

class Gamepads {
  pad: {id: string; index: number; connected: boolean; buttons: {pressed: boolean}[]; axes: number[]} | null = null;
  private onRead?: () => void;

  read() {
    this.onRead?.();
    return [null, structuredClone(this.pad)];
  }

  /** Resolves once the page has read it. A gamepad is polled, so a busy page would miss a short change. */
  set(button: number, pressed: boolean) {
    this.pad!.buttons[button].pressed = pressed;
    return new Promise<void>((resolve, reject) => {
      this.onRead = resolve;
      setTimeout(() => reject(new Error('The page does not read the gamepad.')), 20_000);
    });
  }

  plug(id: string) {
    this.pad = {id, index: 1, connected: true, buttons: [{pressed: false}, {pressed: false}], axes: [0, 0]};
    emit(window, 'gamepadconnected', {gamepad: this.pad});
  }

  unplug() {
    const gamepad = this.pad;
    this.pad = null;
    emit(window, 'gamepaddisconnected', {gamepad});
  }
}

const fakes = {midi: new Midi(), hid: new Hid(), gamepads: new Gamepads()};
provide('requestMIDIAccess', async () => fakes.midi);
provide('hid', fakes.hid);
provide('getGamepads', () => fakes.gamepads.read());
Object.assign(window, {hardware: fakes});

export type Hardware = typeof fakes;
