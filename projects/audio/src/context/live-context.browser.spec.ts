import {TestBed} from '@angular/core/testing';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, mount, one, OUT, sleep, until} from '../../testing/template.fixture';
import {
  AUDIO_CONTEXT,
  AUDIO_WORKLET_SUPPORT,
  AudioContextService,
  provideWebAudio,
  WEB_AUDIO_SUPPORT,
} from '../public-api';

describe('the default context', () => {
  it('takes its options from provideWebAudio, and closes with the app', async () => {
    TestBed.configureTestingModule({providers: [provideWebAudio({sampleRate: 22050})]});
    const context = TestBed.inject(AUDIO_CONTEXT);
    expect([context.sampleRate, TestBed.inject(WEB_AUDIO_SUPPORT), TestBed.inject(AUDIO_WORKLET_SUPPORT)]).toEqual([
      22050,
      true,
      true,
    ]);
    TestBed.resetTestingModule();
    await until(() => context.state === 'closed');
  });

  it('comes back after an interruption, but not after the app suspended it', async () => {
    const [context, service] = [TestBed.inject(AUDIO_CONTEXT), TestBed.inject(AudioContextService)];
    await until(() => service.state() === 'running');
    // The browser's own suspension goes past the app's method.
    await AudioContext.prototype.suspend.call(context);
    await until(() => context.state === 'running');

    await service.suspend();
    document.body.click();
    await sleep(200);
    expect([service.state(), context.state]).toEqual(['suspended', 'suspended']);
    await service.resume();
    expect(service.state()).toBe('running');
    await service.close();
    expect(service.state()).toBe('closed');
  });
});

describe('waAudioContext', () => {
  it('is the context of what is inside it, and closes when it is destroyed', async () => {
    const {host, fixture} = mount(
      '<div #context="AudioContext" waAudioContext sampleRate="32000" latencyHint="playback"><i #node="AudioNode" waGainNode></i></div>',
    );
    const context = host.ref('context');
    expect([context instanceof AudioContext, context.sampleRate, host.ref('node').context === context]).toEqual([
      true,
      32000,
      true,
    ]);
    fixture.destroy();
    await until(() => context.state === 'closed');
  });

  it('reports a device that it cannot use', async () => {
    const {errors} = mount('<div waAudioContext sinkId="no such device"></div>');
    await until(() => errors.length);
    expect(errors[0]).toContain('waAudioContext: [sinkId] cannot be "no such device"');
  });

  it('ramps its listener', async () => {
    const {host} = mount(
      `<div waAudioContext positionZ="1" [positionZ]="4 | waAudioParam: 0.5 : 'linear'">
        ${one(`<i waPannerNode><i #meter="AudioNode" waAnalyserNode fftSize="32">${OUT}</i></i>`)}
      </div>`,
    );
    const samples = new Float32Array(32);
    const levels = new Set();
    await until(() => {
      host.ref('meter').getFloatTimeDomainData(samples);
      levels.add(samples[0]);
      return Math.abs(samples[0] - Math.SQRT1_2 / 4) < 1e-4;
    });
    expect(levels.size).toBeGreaterThan(4);
  });
});

describe('in real time', () => {
  const live = useLiveContext();
  const show = (template, state) => mount(template, {state, providers: live.providers});

  it('(quiet) waits for a sound, and comes after each one', async () => {
    const times = [];
    const template = one(
      '<i waGainNode [gain]="gain"><i waAudioDestinationNode quietAfter="0.3" (quiet)="times.push(live.context.currentTime)"></i></i>',
    );
    const {set} = show(template, {gain: 0, times, live});
    await live.record(0.6);
    expect(times).toEqual([]);
    for (const count of [1, 2]) {
      set({gain: 0.5});
      await live.record(0.2);
      set({gain: 1e-4});
      const since = live.context.currentTime;
      await until(() => times.length === count);
      expect(times.at(-1) - since).toBeGreaterThan(0.25);
    }
  });

  it('(quiet) comes after a sound whose channels cancel, and not during it', async () => {
    const times = [];
    const template = `
      <i waAudioBufferSourceNode [buffer]="opposed" loop [autoplay]="on">
        <i waAudioDestinationNode quietAfter="0.1" (quiet)="times.push(1)"></i>
      </i>`;
    const opposed = bufferOf(128, (_, channel) => (channel ? -0.5 : 0.5), 2);
    const {set} = show(template, {opposed, on: true, times});
    await live.record(0.5);
    expect(times).toEqual([]);
    set({on: false});
    await until(() => times.length, 10);
  });

  it('an analyser emits what it hears, for as long as it exists', async () => {
    const seen = {};
    const outputs = ['timeByte', 'timeFloat', 'frequencyByte', 'frequencyFloat'].map(
      (name) => `(${name})="seen.${name} = $event"`,
    );
    const {fixture} = show(
      one(`<i waGainNode gain="0.5"><i waAnalyserNode fftSize="64" ${outputs.join(' ')}></i></i>`),
      {seen},
    );
    await until(() => seen.timeFloat?.[0] === 0.5 && seen.frequencyByte?.[0] === 255);
    expect([seen.timeByte[63], seen.timeByte.length, seen.frequencyFloat.length]).toEqual([192, 64, 32]);
    fixture.destroy();
    const last = seen.timeFloat;
    await sleep(100);
    expect(seen.timeFloat).toBe(last);
  });

  it('a script processor changes the signal', async () => {
    const halve = ({inputBuffer, outputBuffer}) =>
      outputBuffer.copyToChannel(
        inputBuffer.getChannelData(0).map((x) => x / 2),
        0,
      );
    show(
      one(
        `<i waScriptProcessorNode bufferSize="4096" numberOfOutputChannels="1" (audioprocess)="halve($event)">${OUT}</i>`,
      ),
      {halve},
    );
    await live.hears((audio) => audio.peak() === 0.5);
  });
});
