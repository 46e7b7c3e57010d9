// Helpers for the library's own specs: a component from a template, and hand-written Web Audio to compare it with.
import {Component, ErrorHandler, ViewChild} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {AUDIO_CONTEXT, AUDIO_FETCHER, WebAudioModule} from 'ngx-audio-graph';
import {renderAudio} from './render-audio';
import {RenderedAudio} from './rendered-audio';

export const RATE = 48000;
/** The time of the nth block of 128 samples: only there can a render pause. */
export const block = (n) => (n * 128) / RATE;
export const OUT = '<ng-container waAudioDestinationNode />';
/** Wraps a template in a source of the constant 1, so that the output shows a gain. */
export const one = (inside) => `<ng-container waConstantSourceNode autoplay>${inside}</ng-container>`;

let made = 0;

/** A component whose fields are `state`. `ref(name)` gives what `#name` refers to. */
export function componentOf(template, state = {}, imports = [], providers = []) {
  const names = [...template.matchAll(/#(\w+)/g)].map((match) => match[1]);
  class Host {
    constructor() {
      Object.assign(this, state);
    }
    ref(name) {
      return this[`ref_${name}`];
    }
  }
  for (const name of names) ViewChild(name)(Host.prototype, `ref_${name}`);
  return Component({selector: `host-${made++}`, template, providers, imports: [WebAudioModule, ...imports]})(Host);
}

/** `renderAudio` for a template, in mono by default. A step's `set` changes fields; `errors` collects messages. */
export function render(template, {state, imports, at = [], errors, providers = [], ...options} = {}) {
  return renderAudio(componentOf(template, state, imports), {
    seconds: 0.1,
    channels: 1,
    ...options,
    providers: [...providers, ...(errors ? [collect(errors)] : [])],
    at: at.map(({time, set, run}) => ({
      time,
      run: (host, context) => (Object.assign(host, set), run?.(host, context)),
    })),
  });
}

export function collect(errors) {
  return {provide: ErrorHandler, useValue: {handleError: (error) => errors.push(error.message)}};
}

/** Shows a template with no render, on the default context unless `providers` has another. */
export function mount(template, {state, imports, providers = []} = {}) {
  const errors = [];
  TestBed.resetTestingModule().configureTestingModule({providers: [collect(errors), ...providers]});
  const fixture = TestBed.createComponent(componentOf(template, state, imports));
  const host = fixture.componentInstance;
  const set = (change = {}) => {
    Object.assign(host, change);
    fixture.changeDetectorRef.markForCheck();
    fixture.detectChanges();
  };
  set();
  return {fixture, host, errors, set};
}

/** A context for `mount` that renders only when `heard()` is called. */
export function offline({seconds = 0.1, channels = 1} = {}) {
  const context = new OfflineAudioContext(channels, Math.round(seconds * RATE), RATE);
  const heard = async () => RenderedAudio.from(await context.startRendering());
  return {context, heard, provider: {provide: AUDIO_CONTEXT, useValue: context}};
}

/** Renders hand-written Web Audio. */
export async function plain(build, {seconds = 0.1, channels = 1} = {}) {
  const context = new OfflineAudioContext(channels, Math.round(seconds * RATE), RATE);
  await build(context, context.destination);
  return RenderedAudio.from(await context.startRendering());
}

/** Compares every sample with another render, or with a function of time, frame and channel. */
export function expectSamples(audio, expected, tolerance = 1e-5) {
  if (typeof expected !== 'function') {
    expect(audio.channels.map((samples) => samples.length)).toEqual(expected.channels.map((samples) => samples.length));
  }
  const wrong = audio.channels.flatMap((samples, channel) => {
    const want = (frame) =>
      typeof expected === 'function'
        ? expected(frame / audio.sampleRate, frame, channel)
        : expected.channels[channel][frame];
    const frame = samples.findIndex((sample, index) => !(Math.abs(sample - want(index)) <= tolerance));
    return frame < 0 ? [] : [`channel ${channel}, frame ${frame}: ${samples[frame]}, not ${want(frame)}`];
  });
  expect(wrong.join('; ')).toBe('');
}

/** The largest difference between neighbouring samples: a click shows here. */
export function largestStep({samples}) {
  return samples.reduce((most, sample, index) => Math.max(most, index && Math.abs(sample - samples[index - 1])), 0);
}

/** A buffer whose samples are a function of frame and channel. */
export function bufferOf(length, sample, channels = 1) {
  const buffer = new AudioBuffer({length, numberOfChannels: channels, sampleRate: RATE});
  for (let channel = 0; channel < channels; channel++) {
    buffer.copyToChannel(
      Float32Array.from({length}, (_, frame) => sample(frame, channel)),
      channel,
    );
  }
  return buffer;
}

/** The bytes of a mono WAV file of 32-bit floats. */
export function wavOf(length, sample) {
  const view = new DataView(new ArrayBuffer(44 + length * 4));
  const text = (at, word) => [...word].forEach((letter, index) => view.setUint8(at + index, letter.charCodeAt(0)));
  text(0, 'RIFF');
  text(8, 'WAVEfmt ');
  text(36, 'data');
  const words = {4: 36 + length * 4, 16: 16, 20: 0x10003, 24: RATE, 28: RATE * 4, 32: 0x200004, 40: length * 4};
  for (const [at, word] of Object.entries(words)) view.setUint32(+at, word, true);
  for (let frame = 0; frame < length; frame++) view.setFloat32(44 + frame * 4, sample(frame), true);
  return view.buffer;
}

/** Stands for a server: each file is a body, or a function that gives a `Response`. Others are 404. */
export function serving(files, requests = []) {
  const fetcher = async (url, init) => {
    requests.push(url);
    const file = files[url];
    return typeof file === 'function' ? file(init) : new Response(file, {status: file === undefined ? 404 : 200});
  };
  return {provide: AUDIO_FETCHER, useValue: fetcher};
}

/** A file for `serving` that comes only after `send()`. */
export function slowFile(body) {
  let send;
  const sent = new Promise((resolve) => (send = resolve));
  return Object.assign(() => sent.then(() => new Response(body)), {send});
}

export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

export async function until(condition, seconds = 20) {
  for (const start = Date.now(); !(await condition()); await sleep(5)) {
    if (Date.now() - start > seconds * 1000) throw new Error(`Still false after ${seconds} s: ${condition}`);
  }
}
