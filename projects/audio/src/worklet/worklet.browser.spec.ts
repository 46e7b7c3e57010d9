import {Directive, inject, Input, input} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {moduleUrl, useLiveContext} from '../../testing/live.fixture';
import {block, expectSamples, mount, one, OUT, render, until} from '../../testing/template.fixture';
import {
  AUDIO_CONTEXT,
  AUDIO_NODE,
  AUDIO_WORKLET_PROCESSORS,
  AUDIO_WORKLET_PROCESSORS_READY,
  audioParam,
  WebAudioWorklet,
} from '../public-api';

const SCALE = moduleUrl(`registerProcessor('scale', class extends AudioWorkletProcessor {
  static parameterDescriptors = [{name: 'factor', defaultValue: 1}];
  constructor({processorOptions}) {
    super();
    this.add = processorOptions?.add ?? 0;
    this.port.onmessage = ({data}) => (data === 'break' ? (this.broken = true) : this.port.postMessage(data * 2));
  }
  process([[from]], [[to]], {factor}) {
    if (this.broken) throw new Error('Broken on purpose');
    to.forEach((_, n) => (to[n] = (from?.[n] ?? 0) * (factor[n] ?? factor[0]) + this.add));
    return true;
  }
})`);
const providers = [{provide: AUDIO_WORKLET_PROCESSORS, useValue: SCALE, multi: true}];
const scale = (attributes) => one(`<i #node="AudioNode" waAudioWorkletNode name="scale" ${attributes}>${OUT}</i>`);

describe('waAudioWorkletNode', () => {
  it('waits for its module, and automates its parameters', async () => {
    const audio = await render(scale('[parameters]="parameters"'), {
      providers,
      state: {parameters: {factor: {value: 0, duration: 0.1, mode: 'linear'}}},
      at: [{time: block(20), set: {parameters: {factor: 3}}}],
    });
    expectSamples(audio, (time, frame) => (frame < 2560 ? 1 - 10 * time : 3), 1e-4);
  });

  it('takes processorOptions, modules as an array, and modulation', async () => {
    const template = `${scale('*waNodeOptions="{processorOptions: {add: 10}}"')}`;
    expectSamples(
      await render(template, {providers: [{provide: AUDIO_WORKLET_PROCESSORS, useValue: [SCALE]}]}),
      () => 11,
    );
    const modulated = `${scale('')}${one(`<i [waOutput]="node.parameters.get('factor')"></i>`)}`;
    expectSamples(await render(modulated, {providers}), () => 2);
  });

  it('can be extended, with or without a constructor', async () => {
    @Directive({selector: '[waBare]', providers: [{provide: AUDIO_NODE, useExisting: Bare}]})
    class Bare extends WebAudioWorklet {
      @audioParam() factor = input();
    }
    @Directive({selector: '[waNamed]', providers: [{provide: AUDIO_NODE, useExisting: Named}]})
    class Named extends WebAudioWorklet {
      @Input() @audioParam('factor') amount;
      constructor() {
        super(inject(AUDIO_CONTEXT), inject(AUDIO_NODE, {skipSelf: true}), 'scale');
      }
    }
    const template = one(`<i waBare name="scale" [factor]="factor"><i waNamed amount="3">${OUT}</i></i>`);
    const audio = await render(template, {
      providers,
      imports: [Bare, Named],
      state: {factor: 2},
      at: [{time: block(10), set: {factor: 5}}],
    });
    expectSamples(audio, (_, frame) => (frame < 1280 ? 6 : 15));
  });

  it('names a module that fails, a processor that is unknown and a param that is', async () => {
    const problem = async (template, url) => {
      const errors = [];
      await render(template, {errors, providers: [{provide: AUDIO_WORKLET_PROCESSORS, useValue: [url]}]});
      return errors.join();
    };
    expect(await problem(scale(''), '/gone.js')).toContain('Cannot load the worklet module /gone.js');
    expect(await problem('<i waAudioWorkletNode name="other"></i>', SCALE)).toContain('cannot run "other"');
    expect(await problem(scale('[parameters]="{size: 1}"'), SCALE)).toContain('no param "size". It has: factor');
  });

  describe('in real time', () => {
    const live = useLiveContext();
    for (const early of [true, false]) {
      it(`passes messages and errors on when it is made ${early ? 'before' : 'after'} its module has loaded`, async () => {
        const seen = [];
        const template = `@if (on) {${scale(`(message)="seen.push($event.data)" (processorerror)="seen.push('error')"`)}}`;
        const {host, set} = mount(template, {state: {on: early, seen}, providers: [...providers, ...live.providers]});
        if (!early) expect(await TestBed.inject(AUDIO_WORKLET_PROCESSORS_READY)).toBe(true);
        set({on: true});
        expect(host.ref('node') instanceof AudioWorkletNode).toBe(true);
        host.ref('node').port.postMessage(21);
        await until(() => seen.length);
        host.ref('node').port.postMessage('break');
        await until(() => seen.length > 1);
        expect(seen).toEqual([42, 'error']);
      });
    }
  });
});
