import {TestBed} from '@angular/core/testing';
import {AudioDevicesService} from 'ngx-audio-graph';
import {useLiveContext} from '../../testing/live.fixture';
import {mount, offline, OUT, sleep, until} from '../../testing/template.fixture';
import {microphone, PITCHES, useFakeHardware} from './hardware.fixture';

describe('waMicrophone, with fake hardware', () => {
  const live = useLiveContext();
  const hardware = useFakeHardware((id) => {
    const end = live.context.createMediaStreamDestination();
    const tone = new OscillatorNode(live.context, {frequency: PITCHES[id]});
    tone.connect(end);
    tone.start();
    return end.stream;
  });
  const hears = (id) => live.hears((audio) => Math.abs(audio.pitch() - PITCHES[id]) < 5);
  const request = async (index) => (await until(() => hardware.requests[index]), hardware.requests[index]);
  const end = (stream) => stream.getTracks()[0].dispatchEvent(new Event('ended'));

  function show(state = {}, attributes = '', providers = live.providers) {
    const mounted = mount(
      `<i #mic="Microphone" waMicrophone [enabled]="on" [deviceId]="id" ${attributes}>${OUT}</i>{{ mic.status() }}`,
      {state: {on: true, id: null, ...state}, providers},
    );
    const mic = mounted.host.ref('mic');
    return {...mounted, mic, becomes: (status) => until(() => mic.status() === status)};
  }

  it('asks for nothing until it is enabled, is then heard, and lets go when it is off', async () => {
    const {mic, set, errors, fixture} = show({on: false});
    expect([mic.status(), hardware.requests]).toEqual(['off', []]);
    set({on: true});
    expect(fixture.nativeElement.textContent).toBe('pending');
    hardware.devices = [microphone('usb')];
    const stream = hardware.requests[0].grant();
    await hears('default');
    expect([mic.status(), mic.stream() === stream]).toEqual(['on', true]);
    expect(TestBed.inject(AudioDevicesService).inputs()).toEqual([microphone('usb')]);

    set({on: false});
    expect([mic.status(), mic.stream(), stream.active, errors]).toEqual(['off', null, false, []]);
    await live.hears((audio) => audio.peak() === 0);
  });

  it('asks for the device and the processing that it is given, and again when they change', async () => {
    const {set, becomes} = show({id: 'usb', echo: true}, '[echoCancellation]="echo" noiseSuppression="false"');
    const asked = {deviceId: {exact: 'usb'}, echoCancellation: true, noiseSuppression: false};
    expect(hardware.requests[0].audio).toEqual(asked);
    const stream = hardware.requests[0].grant();
    await becomes('on');
    set({echo: false});
    expect([stream.active, hardware.requests[1].audio]).toEqual([false, {...asked, echoCancellation: false}]);
    hardware.requests[1].grant();
    await hears('usb');
  });

  for (const [how, leave] of [
    ['switched off', ({set}) => set({on: false})],
    ['destroyed', ({fixture}) => fixture.destroy()],
  ]) {
    it(`lets go of a device that is granted after it was ${how}`, async () => {
      const shown = show();
      leave(shown);
      const stream = hardware.requests[0].grant();
      await until(() => !stream.active);
      expect([shown.mic.status(), hardware.requests.length]).toEqual(['off', 1]);
    });

    it(`reports no refusal that comes after it was ${how}`, async () => {
      const shown = show();
      leave(shown);
      hardware.requests[0].refuse('NotAllowedError');
      await sleep();
      expect([shown.mic.status(), shown.errors]).toEqual(['off', []]);
    });

    it(`lets go of an open device when it is ${how}`, async () => {
      const shown = show();
      const stream = hardware.requests[0].grant();
      await shown.becomes('on');
      leave(shown);
      expect(stream.active).toBe(false);
    });
  }

  it('uses the open prompt when it is switched off and on under it', async () => {
    const {set} = show();
    set({on: false});
    set({on: true});
    hardware.requests[0].grant();
    await hears('default');
    expect(hardware.requests.length).toBe(1);
  });

  it('ends on the last of several devices, and never opens the one between', async () => {
    const {set, mic} = show();
    set({id: 'usb'});
    set({id: 'headset'});
    const stale = hardware.requests[0].grant();
    const last = await request(1);
    expect([stale.active, mic.status()]).toEqual([false, 'pending']);
    last.grant();
    await hears('headset');
    expect(hardware.requests.length).toBe(2);
  });

  for (const [name, status] of Object.entries({
    NotAllowedError: 'denied',
    NotFoundError: 'missing',
    OverconstrainedError: 'missing',
    NotReadableError: 'busy',
    AbortError: 'busy',
    InvalidStateError: 'failed',
  })) {
    it(`is ${status} after ${name}, says so once, and tries again when it is enabled anew`, async () => {
      const {set, errors, becomes} = show();
      hardware.requests[0].refuse(name);
      await becomes(status);
      expect(errors).toEqual([expect.stringMatching(/^waMicrophone: .*Refused$/)]);
      set({on: false});
      set({on: true});
      hardware.requests[1].grant();
      await becomes('on');
    });
  }

  it('is insecure on a page that is', async () => {
    hardware.pretend(navigator, 'mediaDevices', undefined);
    hardware.pretend(globalThis, 'isSecureContext', false);
    const {errors, becomes} = show();
    await becomes('insecure');
    expect(errors).toEqual([expect.stringContaining('HTTPS')]);
  });

  it('is missing while its device is unplugged, and is heard again when that is back', async () => {
    const {mic, set, errors, becomes} = show({id: 'usb'});
    const stream = hardware.requests[0].grant();
    await becomes('on');
    end(stream);
    await becomes('missing');
    expect([mic.stream(), stream.active]).toEqual([null, false]);

    hardware.plug([microphone('headset')]);
    hardware.plug([microphone('usb')]);
    hardware.requests[1].refuse('OverconstrainedError');
    (await request(2)).grant();
    await hears('usb');
    expect([mic.status(), errors]).toEqual(['on', [expect.stringContaining('disconnected')]]);

    end(mic.stream());
    await becomes('missing');
    set({on: false});
    hardware.plug([]);
    expect(hardware.requests.length).toBe(3);
  });

  it('is denied when the permission is withdrawn', async () => {
    hardware.pretend(navigator, 'permissions', {query: async () => ({state: 'denied'})});
    const {becomes} = show();
    const stream = hardware.requests[0].grant();
    await becomes('on');
    end(stream);
    await becomes('denied');
  });

  it('starts a context that the browser held back until the page captured', async () => {
    const {resume, suspend} = AudioContext.prototype;
    let isAllowed = false;
    hardware.pretend(AudioContext.prototype, 'resume', async function () {
      if (isAllowed) await resume.call(this);
    });
    const {context} = show({}, '', []).mic;
    await until(() => context.state === 'running');
    const hasStopped = new Promise(
      (resolve) => (context.onstatechange = () => context.state === 'running' || resolve()),
    );
    await Promise.all([suspend.call(context), hasStopped]);
    await sleep();
    isAllowed = true;
    hardware.requests[0].grant();
    await until(() => context.state === 'running');
  });

  it('stays off in an offline context', () => {
    const {mic, errors} = show({}, '', [offline().provider]);
    expect([mic.status(), hardware.requests, errors]).toEqual(['off', [], []]);
  });
});
