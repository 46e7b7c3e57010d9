import {Injector, signal} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import * as wa from 'ngx-audio-graph';
import {createAudio, destroyAudio} from 'ngx-audio-graph';
import {WebAudioRecorder} from 'ngx-audio-graph/effects';
import {WebAudioMediaPlayer, WebAudioMediaSession, WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';
import {eventually, inspect} from '../../inspector/inspector.fixture';
import {steady} from '../../player/player.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {mount, RATE, until, wavOf} from '../../testing/template.fixture';
import {useFakeHardware} from '../devices/hardware.fixture';

describe('createAudio, in real time', () => {
  const live = useLiveContext();
  let errors, injector;
  beforeEach(() => {
    ({errors} = mount('', {providers: live.providers}));
    injector = TestBed.inject(Injector);
  });
  afterEach(() => expect(errors).toEqual([]));

  const tone = () => createAudio(wa.WebAudioOscillator, {frequency: 500, autoplay: true}, {injector});
  const stream = () => createAudio(wa.WebAudioMediaStreamDestination, {}, {parent: tone()}).stream;
  const hardware = useFakeHardware(stream);
  const isHeard = (parent) => {
    createAudio(wa.WebAudioDestination, {}, {parent});
    return live.hears((audio) => Math.abs(audio.pitch() - 500) < 5);
  };

  it('plays a stream', () => isHeard(createAudio(wa.WebAudioMediaStreamSource, {mediaStream: stream()}, {injector})));

  it('plays a track', () => {
    const [mediaStreamTrack] = stream().getTracks();
    return isHeard(createAudio(wa.WebAudioMediaStreamTrackSource, {mediaStreamTrack}, {injector}));
  });

  it('plays a media element, as a source and as a player', async () => {
    const file = new Blob([wavOf(5 * RATE, (frame) => Math.sin((2 * Math.PI * 500 * frame) / RATE) / 2)], {
      type: 'audio/wav',
    });
    const mediaElement = new Audio(URL.createObjectURL(file));
    const source = createAudio(wa.WebAudioMediaSource, {mediaElement}, {injector});
    await Promise.all([mediaElement.play(), isHeard(source)]);
    mediaElement.pause();
    await live.hears((audio) => audio.peak() === 0);
    const player = createAudio(WebAudioMediaPlayer, {mediaElement: new Audio(mediaElement.src)}, {injector});
    player.play();
    await isHeard(player);
  });

  it('plays a fake microphone, and lets go of it', async () => {
    const microphone = createAudio(wa.WebAudioMicrophone, {enabled: true}, {injector});
    const granted = hardware.requests[0].grant();
    await isHeard(microphone);
    destroyAudio(microphone);
    expect(granted.active).toBe(false);
  });

  it('runs a script processor', async () => {
    const node = createAudio(
      wa.WebAudioScriptProcessor,
      {bufferSize: 4096, numberOfOutputChannels: 1},
      {parent: tone()},
    );
    node.audioprocess.subscribe(({inputBuffer, outputBuffer}) =>
      outputBuffer.copyToChannel(inputBuffer.getChannelData(0), 0),
    );
    expect(node.bufferSize).toBe(4096);
    await isHeard(node);
  });

  it('records', async () => {
    const recorder = createAudio(WebAudioRecorder, {channels: 1}, {parent: tone()});
    await recorder.start();
    await live.record(0.3);
    const buffer = await live.context.decodeAudioData(await (await recorder.stop()).arrayBuffer());
    expect(buffer.numberOfChannels).toBe(1);
    expect(Math.max(...buffer.getChannelData(0).slice(-4800))).toBeGreaterThan(0.9);
  });

  it('makes a context, and closes it', async () => {
    const parent = createAudio(wa.WebAudioContext, {sampleRate: 24000}, {injector});
    expect(createAudio(wa.WebAudioGain, {}, {parent}).context.sampleRate).toBe(24000);
    destroyAudio(parent);
    await until(() => parent.state === 'closed');
  });

  it('tells of a pattern’s steps', async () => {
    const parent = createAudio(WebAudioTransport, {bpm: 60}, {injector});
    const [, pattern] = createAudio([WebAudioSound, WebAudioPattern], [{waSound: steady(480)}, {waPattern: 'x.x.'}], {
      parent,
    });
    const due = [];
    pattern.due.subscribe(({index}) => due.push(index));
    parent.play();
    await until(() => pattern.step() === 3);
    expect(due.slice(0, 2)).toEqual([0, 2]);
  });

  it('keeps the system’s media controls up to date', async () => {
    const waMediaSession = signal({title: 'One'});
    createAudio(
      [WebAudioSound, WebAudioMediaSession],
      [{waSound: steady(), loop: true, autoplay: true}, {waMediaSession}],
      {injector},
    );
    await eventually(() => navigator.mediaSession.metadata?.title, 'One');
    waMediaSession.set({title: 'Two'});
    await eventually(() => navigator.mediaSession.metadata?.title, 'Two');
  });

  it('shows in the inspector', async () => {
    const {texts} = await inspect('', {context: live.context});
    injector = TestBed.inject(Injector);
    createAudio([wa.WebAudioGain, wa.WebAudioDestination], [{gain: 0}], {parent: tone()});
    await eventually(() => texts('.label'), ['waOscillatorNode', 'waGainNode', 'speakers']);
  });
});
