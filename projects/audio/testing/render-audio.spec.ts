import {Component, ErrorHandler, input} from '@angular/core';
import {AUDIO_CONTEXT, WebAudioModule} from 'ngx-audio-graph';
import {renderAudio} from 'ngx-audio-graph/testing';
import {block, componentOf, expectSamples, one, OUT, serving, wavOf} from './template.fixture';

@Component({
  imports: [WebAudioModule],
  template: `
    <ng-container waOscillatorNode [frequency]="frequency()" autoplay>
      <ng-container waGainNode [gain]="volume()"><ng-container waAudioDestinationNode /></ng-container>
    </ng-container>
  `,
})
class Beep {
  readonly frequency = input.required();
  readonly volume = input(0.5);
}

const Level = () => componentOf(one(`<ng-container waGainNode [gain]="gain">${OUT}</ng-container>`), {gain: 0});
const setGain = (time, gain) => ({time, run: (host) => (host.gain = gain)});
const Sample = () => componentOf(`<b waAudioBufferSourceNode [buffer]="url" autoplay>${OUT}</b>`, {url: 'a.wav'});
const failureOf = (promise) => promise.then(String, (error) => error.message);

describe('renderAudio', () => {
  it('renders stereo at 48 kHz, with inputs changed at given times', async () => {
    const audio = await renderAudio(Beep, {
      seconds: 0.4,
      inputs: {frequency: 440},
      at: [{time: 0.2, inputs: {frequency: 880, volume: 0.25}}],
    });
    expect([audio.channels.length, audio.sampleRate, audio.duration]).toEqual([2, 48000, 0.4]);
    expect(audio.slice(0, 0.2).pitch()).toBeCloseTo(440, 1);
    expect(audio.slice(0, 0.2).peak()).toBeCloseTo(0.5, 3);
    expect(audio.slice(0.2).pitch()).toBeCloseTo(880, 1);
    expect(audio.slice(0.2).peak()).toBeCloseTo(0.25, 3);
  });

  it('takes a sample rate and a number of channels', async () => {
    const audio = await renderAudio(Beep, {seconds: 0.2, sampleRate: 22050, channels: 1, inputs: {frequency: 300}});
    expect([audio.channels.length, audio.samples.length]).toEqual([1, 4410]);
    expect(audio.pitch()).toBeCloseTo(300, 1);
  });

  it('takes steps in order of time, each at the next whole block', async () => {
    const at = [setGain(block(4), 4), setGain(block(1.5), 3), setGain(block(1.2), 2), setGain(0, 1)];
    const audio = await renderAudio(Level(), {seconds: block(6), at});
    expectSamples(audio, (_, frame) => (frame < 256 ? 1 : frame < 512 ? 3 : 4));
  });

  it('waits for a step that is asynchronous, and gives it the context at its time', async () => {
    const run = async (host, context) => {
      await new Promise((resolve) => setTimeout(resolve));
      host.gain = context.currentTime / block(1);
    };
    const audio = await renderAudio(Level(), {seconds: block(4), at: [{time: block(2), run}]});
    expectSamples(audio, (_, frame) => (frame < 256 ? 0 : 2));
  });

  it('waits for files, also for one that a step asks for', async () => {
    const Two = componentOf(`
      <b waAudioBufferSourceNode buffer="a.wav" autoplay>${OUT}</b>
      <b #late="AudioNode" waAudioBufferSourceNode [buffer]="url">${OUT}</b>`);
    const audio = await renderAudio(Two, {
      seconds: block(4),
      providers: [serving({'a.wav': wavOf(256, () => 0.25), 'b.wav': wavOf(256, () => 0.5)})],
      at: [
        {time: block(2), run: (host) => (host.url = 'b.wav')},
        {time: block(2), run: (host) => host.ref('late').start(block(2))},
      ],
    });
    expectSamples(audio, (_, frame) => (frame < 256 ? 0.25 : 0.5));
  });

  it('rejects with what the component reports, unless there is a handler for it', async () => {
    expect(await failureOf(renderAudio(Sample(), {seconds: 0.01, providers: [serving({})]}))).toMatch(/a\.wav.*404/);

    const errors = [];
    const handler = {provide: ErrorHandler, useValue: {handleError: (error) => errors.push(error)}};
    const audio = await renderAudio(Sample(), {seconds: 0.01, providers: [serving({}), handler]});
    expect([errors.length, audio.peak()]).toEqual([1, 0]);
  });

  it('rejects with what a step throws', async () => {
    for (const time of [0, 0.05]) {
      const at = [{time, run: () => Promise.reject(new Error('A broken step'))}];
      expect(await failureOf(renderAudio(Level(), {seconds: 0.1, at}))).toBe('A broken step');
    }
  });

  it('refuses an input that the component does not have', async () => {
    const options = {seconds: 0.1, inputs: {frequency: 440}, at: [{time: 0.05, inputs: {pitch: 1}}]};
    expect(await failureOf(renderAudio(Beep, options))).toMatch(/'pitch' input/);
  });

  it('refuses a length or a time that it cannot render', async () => {
    for (const seconds of [0, -1, NaN, Infinity, undefined]) {
      expect(await failureOf(renderAudio(Level(), {seconds}))).toMatch(/seconds must be/);
    }
    for (const time of [-0.1, 0.1, NaN]) {
      expect(await failureOf(renderAudio(Level(), {seconds: 0.1, at: [{time}]}))).toMatch(/outside the render/);
    }
  });

  it("renders on its own context even if the app's providers have another", async () => {
    const providers = [{provide: AUDIO_CONTEXT, useValue: new OfflineAudioContext(1, 128, 8000)}];
    expectSamples(await renderAudio(Level(), {seconds: 0.01, providers, at: [setGain(0, 1)]}), () => 1);
  });

  it('says what to do where there is no Web Audio', async () => {
    const real = OfflineAudioContext;
    globalThis.OfflineAudioContext = undefined;
    try {
      expect(await failureOf(renderAudio(Level(), {seconds: 1}))).toMatch(/needs Web Audio.*node-web-audio-api/);
    } finally {
      globalThis.OfflineAudioContext = real;
    }
  });
});
