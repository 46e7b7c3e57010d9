import {TestBed} from '@angular/core/testing';
import {RemoteLink} from './remote-link';
import {RemotePads} from './remote-pads';

/** The network, faked at the browser's API. e2e/remote.e2e.ts has the real one. */
class FakeSocket {
  static latest: FakeSocket;
  readonly sent: object[] = [];
  onmessage!: (event: {data: string}) => void;

  constructor() {
    FakeSocket.latest = this;
  }

  send = (json: string) => this.sent.push(JSON.parse(json));
  close() {}
}

function connect() {
  Object.assign(globalThis, {WebSocket: FakeSocket});
  history.replaceState(null, '', '/remote?token=test');
  TestBed.configureTestingModule({providers: [RemoteLink]});
  const link = TestBed.inject(RemoteLink);
  TestBed.tick();
  const state = {banks: [], activeBank: null, volume: 1, playing: [], locked: false};
  for (const message of [
    {type: 'tick', now: 0},
    {type: 'snapshot', state},
  ])
    FakeSocket.latest.onmessage({data: JSON.stringify(message)});
  return {link, sent: FakeSocket.latest.sent};
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.useRealTimers();
});

describe('the remote', () => {
  it('lets go of a held pad when the pads make way for what is playing', () => {
    const {sent} = connect();
    const pads = TestBed.createComponent(RemotePads);
    pads.componentRef.setInput('pads', [{id: 'drone', label: 'Drone', color: '#ff0000'}]);
    pads.componentRef.setInput('nothing', '');
    pads.detectChanges();
    pads.nativeElement.querySelector('button').dispatchEvent(new KeyboardEvent('keydown', {key: 'Enter'}));
    pads.destroy();
    expect(sent).toMatchObject([
      {type: 'press', padId: 'drone'},
      {type: 'release', padId: 'drone'},
    ]);
  });

  it('sends the last value of each of several sliders that move at once', () => {
    const {link, sent} = connect();
    for (const volume of [0.9, 0.7, 0.5]) {
      link.send({type: 'volume', volume});
      for (const bankId of ['one', 'two']) link.send({type: 'bankVolume', bankId, volume});
      link.send({type: 'padVolume', padId: 'one', volume});
    }
    jest.advanceTimersByTime(100);
    expect(sent).toMatchObject([
      {type: 'volume', volume: 0.9},
      {type: 'bankVolume', bankId: 'one', volume: 0.5},
      {type: 'bankVolume', bankId: 'two', volume: 0.5},
      {type: 'padVolume', padId: 'one', volume: 0.5},
      {type: 'volume', volume: 0.5},
    ]);
  });
});
