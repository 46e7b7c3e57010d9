import {Directive, input} from '@angular/core';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {StandInContext} from 'ngx-audio-graph/internal';
import {block, expectSamples, mount, one, OUT, render} from '../../testing/template.fixture';
import {provideEffect, WebAudioEffect, WebAudioEffectsModule} from '../public-api';

let destroyed = 0;

/** Multiplies by 3 × depth. */
@Directive({selector: '[appBoost]', exportAs: 'AudioNode', providers: [provideEffect(Boost)]})
class Boost extends WebAudioEffect {
  readonly depth = input();

  constructor() {
    super({
      name: 'appBoost',
      limits: {depth: [0, 4]},
      build: (context) => {
        const [first, second] = [new GainNode(context, {gain: 3}), new GainNode(context)];
        first.connect(second);
        return {input: first, output: second, params: {depth: second.gain}, destroy: () => destroyed++};
      },
    });
  }
}

@Directive({selector: '[appBroken]', providers: [provideEffect(Broken)]})
class Broken extends WebAudioEffect {
  constructor() {
    super({
      name: 'appBroken',
      build: () => {
        throw new Error('No such node.');
      },
    });
  }
}

describe('WebAudioEffect', () => {
  const imports = [Boost, WebAudioEffectsModule];
  const boost = (attributes, inside = OUT) => `<ng-container appBoost ${attributes}>${inside}</ng-container>`;

  it('gives its children the output alone, and nests', async () => {
    expectSamples(await render(one(boost('depth="2"', boost(''))), {imports}), () => 18);
  });

  it('automates its params and its mix, from an attribute where there is one', async () => {
    const ramp = (name) => `${name}="0" [${name}]="1 | waAudioParam: 0.1 : 'linear'"`;
    expectSamples(await render(one(boost(ramp('depth'))), {imports}), (time) => 30 * time, 1e-3);
    expectSamples(await render(one(boost(ramp('mix'))), {imports}), (time) => 1 + 20 * time, 1e-3);
  });

  it('takes a signal and a modulation through waOutput', async () => {
    const template =
      boost('#fx="AudioNode" mix="0"') +
      one('<ng-container [waOutput]="fx" />') +
      '<ng-container waConstantSourceNode offset="0.5" autoplay><ng-container [waOutput]="fx.mix" /></ng-container>';
    expectSamples(await render(template, {imports}), () => 2);
  });

  it('connects its output when it is connected in code', async () => {
    const at = [{time: 0, run: (host, context) => void host.ref('fx').connect(context.destination)}];
    expectSamples(await render(one(boost('#fx="AudioNode"', '')), {imports, at}), () => 3);
  });

  it('falls silent and cleans up when it goes', async () => {
    const at = [{time: block(10), set: {shown: false}}];
    destroyed = 0;
    const audio = await render(one(`@if (shown) {${boost('')}}`), {imports, state: {shown: true}, at});
    expect([audio.slice(block(10)).peak(), destroyed]).toEqual([0, 1]);
  });

  it('reports a wrong input under its own name, to (error)', async () => {
    const heard = [];
    const state = {heard, depth: [1, {value: 5, duration: 1, mode: 'linear'}]};
    const template = one(boost('mix="wet" [depth]="depth" (error)="heard.push($event.message)"'));
    expectSamples(await render(template, {imports, state}), () => 3);
    expect(heard.length).toBe(2);
    expect(heard[0]).toBe('appBoost: [mix] cannot be "wet". Use a finite number.');
    expect(heard[1]).toMatch(/^appBoost: \[depth] cannot be .*Use a number from 0 to 4\.$/);
  });

  it('passes the signal on when it cannot be built', async () => {
    const errors = [];
    expectSamples(await render(one(`<i appBroken mix="1">${OUT}</i>`), {imports: [Broken], errors}), () => 1);
    expect(errors).toEqual(['appBroken: could not be built, and passes its signal on unchanged. No such node.']);
  });

  it('is inert where there is no Web Audio', async () => {
    const inside = `<i #echo="AudioNode" waEcho delayTime="0.1"><i waReverb duration="1"><i #tape="Recorder" waRecorder>${OUT}</i></i></i>`;
    const {host, errors} = mount(one(boost('depth="2"', inside) + '<i [waOutput]="null"></i>'), {
      imports,
      providers: [{provide: AUDIO_CONTEXT, useValue: new StandInContext()}],
    });
    host.ref('echo').delayTime.setValueAtTime(1, 0);
    await host.ref('tape').start();
    expect((await host.ref('tape').stop()).size).toBe(44);
    expect(errors).toEqual([]);
  });
});
