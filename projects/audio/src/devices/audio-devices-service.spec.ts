import {TestBed} from '@angular/core/testing';
import {AudioDevicesService} from 'ngx-audio-graph';
import {until} from '../../testing/template.fixture';
import {microphone, speaker, useFakeHardware} from './hardware.fixture';

describe('AudioDevicesService, with fake hardware', () => {
  const hardware = useFakeHardware(() => {
    const stream = {active: true, getTracks: () => [{stop: () => (stream.active = false)}]};
    return stream;
  });
  const ids = (list) => list().map(({deviceId}) => deviceId);
  async function start() {
    const service = TestBed.inject(AudioDevicesService);
    expect(service.ready()).toBe(false);
    await until(service.ready);
    return service;
  }

  it('lists what can be chosen, and follows what is plugged in', async () => {
    hardware.devices = [microphone('usb'), speaker(''), {kind: 'videoinput', deviceId: 'camera'}];
    const {inputs, outputs} = await start();
    expect([ids(inputs), ids(outputs)]).toEqual([['usb'], []]);

    const before = inputs();
    hardware.plug([microphone('usb'), speaker('phones')]);
    await until(() => outputs().length);
    expect(ids(outputs)).toEqual(['phones']);
    expect(inputs()).toBe(before);
  });

  it('passes over an answer that a newer one has overtaken', async () => {
    const service = await start();
    const answers = [];
    navigator.mediaDevices.enumerateDevices = () => new Promise((resolve) => answers.push(resolve));
    const [older, newer] = [service.refresh(), service.refresh()];
    answers[1]([microphone('new')]);
    await newer;
    answers[0]([microphone('old')]);
    await older;
    expect(ids(service.inputs)).toEqual(['new']);
  });

  it('asks for access, lists the devices, and lets go', async () => {
    const service = await start();
    const asking = service.requestAccess();
    hardware.devices = [microphone('usb')];
    const stream = hardware.requests[0].grant();
    await asking;
    expect([ids(service.inputs), stream.active]).toEqual([['usb'], false]);
  });

  it("leaves Safari's session for playing only while a device is asked for or open", async () => {
    hardware.pretend(navigator, 'audioSession', {type: 'playback'});
    const service = await start();
    const [first, second] = [service.requestAccess(), service.requestAccess().catch(({name}) => name)];
    hardware.requests[0].grant();
    await first;
    expect([hardware.requests[0].session, navigator.audioSession.type]).toEqual(['play-and-record', 'play-and-record']);
    hardware.requests[1].refuse('NotAllowedError');
    expect([await second, navigator.audioSession.type]).toEqual(['NotAllowedError', 'playback']);
  });

  it('is empty where the page has no devices', async () => {
    hardware.pretend(navigator, 'mediaDevices', undefined);
    const service = await start();
    expect([service.inputs(), service.outputs()]).toEqual([[], []]);
    await expect(service.requestAccess()).rejects.toThrow('no media devices');
  });
});
