import {PLATFORM_ID} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {MidiService} from './midi-service';
import {FakeAccess, FakePort} from './midi.fixture';

describe('MidiService', () => {
  const serviceWith = (requestMIDIAccess, providers = []) => {
    Object.defineProperty(navigator, 'requestMIDIAccess', {value: requestMIDIAccess, configurable: true});
    return TestBed.configureTestingModule({providers}).inject(MidiService);
  };
  afterEach(() => void delete navigator.requestMIDIAccess);

  it('asks once, and only when told to', async () => {
    let asked = 0;
    const midi = serviceWith(async () => (asked++, new FakeAccess()));
    expect([midi.status(), asked]).toEqual(['idle', 0]);
    const both = [midi.connect(), midi.connect()];
    expect(midi.status()).toBe('asking');
    await Promise.all(both);
    await midi.connect();
    expect([midi.status(), asked]).toEqual(['ready', 1]);
  });

  it('follows devices as they come and go', async () => {
    const access = new FakeAccess();
    const keys = access.plug(new FakePort('Keys'));
    const midi = serviceWith(async () => access);
    const names = () => [midi.inputs(), midi.outputs()].map((ports) => ports.map((port) => port.name));
    await midi.connect();
    expect(names()).toEqual([['Keys'], []]);
    access.plug(new FakePort('Pads'));
    access.plug(new FakePort('Lights'), 'outputs');
    expect(names()).toEqual([['Keys', 'Pads'], ['Lights']]);

    const before = midi.inputs();
    access.change(keys, 'connected');
    expect(midi.inputs()).toBe(before);
    access.change(keys, 'disconnected');
    expect(names()).toEqual([['Pads'], ['Lights']]);
  });

  it('tells a refusal from a system without MIDI, and asks again', async () => {
    const answers = ['NotAllowedError', 'SecurityError', 'InvalidStateError'];
    const midi = serviceWith(async () => {
      if (answers.length) throw new DOMException('', answers.shift());
      return new FakeAccess();
    });
    for (const status of ['denied', 'denied', 'unsupported', 'ready']) {
      await midi.connect();
      expect(midi.status()).toBe(status);
    }
  });

  it('says at once that a browser has no MIDI', async () => {
    const midi = serviceWith(undefined);
    expect(midi.status()).toBe('unsupported');
    await midi.connect();
    expect(midi.status()).toBe('unsupported');
  });

  it('stays idle on a server', async () => {
    const midi = serviceWith(undefined, [{provide: PLATFORM_ID, useValue: 'server'}]);
    await midi.connect();
    expect(midi.status()).toBe('idle');
  });
});
