// Fake MIDI hardware, at the browser's API.

export class FakePort extends EventTarget {
  state = 'connected';
  connection = 'closed';

  constructor(readonly name) {
    super();
  }

  async open() {
    this.connection = 'open';
    return this;
  }

  /** What the device says. A closed port passes nothing on. */
  say(...bytes) {
    if (this.connection !== 'open') return;
    this.dispatchEvent(Object.assign(new Event('midimessage'), {data: Uint8Array.from(bytes)}));
  }

  setState(state) {
    this.state = state;
    this.dispatchEvent(new Event('statechange'));
  }
}

export class FakeAccess extends EventTarget {
  readonly inputs = new Map();
  readonly outputs = new Map();

  plug(port, side = 'inputs') {
    this[side].set(port.name, port);
    this.change(port, 'connected');
    return port;
  }

  change(port, state) {
    port.setState(state);
    this.dispatchEvent(new Event('statechange'));
  }
}
