import {Component} from '@angular/core';
import fc from 'fast-check';
import {block, expectSamples, mount, offline, one, OUT, plain, render} from '../../testing/template.fixture';
import {WebAudioGain} from '../nodes/gain';
import {WebAudioDestination} from './destination';
import {cablesOf, graphOf} from 'ngx-audio-graph/internal';

describe('wiring', () => {
  it('sends to a node, a param and a destination elsewhere', async () => {
    const audio = await render(`
      <i waConstantSourceNode offset="0.5" autoplay><i [waOutput]="amp"></i><i [waOutput]="amp.gain"></i></i>
      <i #amp="AudioNode" waGainNode gain="0"><i [waOutput]="out"></i></i>
      <i #out="AudioNode" waAudioDestinationNode></i>`);
    expectSamples(audio, () => 0.25);
  });

  it('sounds like a hand-written echo with feedback', async () => {
    const audio = await render(`
      <i waOscillatorNode autoplay>
        <i #echo="AudioNode" waDelayNode [delayTime]="0.01">
          <i waGainNode gain="0" [gain]="0.5 | waAudioParam: 0.1 : 'linear'"><i [waOutput]="echo"></i>${OUT}</i>
        </i>
        ${OUT}
      </i>`);
    const expected = await plain((context, out) => {
      const [tone, delay, gain] = [
        new OscillatorNode(context),
        new DelayNode(context, {delayTime: 0.01}),
        new GainNode(context),
      ];
      gain.gain.setValueAtTime(0, 0).linearRampToValueAtTime(0.5, 0.1);
      tone.connect(delay).connect(gain).connect(delay);
      gain.connect(out);
      tone.connect(out);
      tone.start();
    });
    expectSamples(audio, expected);
  });

  it('keeps a connection that another directive also declares', async () => {
    const template = one(`@if (first) {${OUT}} @if (second) {${OUT}}`);
    const state = {first: true, second: true};
    expectSamples(await render(template, {state, at: [{time: block(10), set: {first: false}}]}), () => 1);
    expectSamples(await render(template, {state, at: [{time: 0, set: {first: false, second: false}}]}), () => 0);
  });

  it('reaches through the template of a component', async () => {
    @Component({
      selector: 'wa-half',
      imports: [WebAudioGain, WebAudioDestination],
      template: '<i waGainNode gain="0.5"><i waAudioDestinationNode></i></i>',
    })
    class Half {}
    expectSamples(await render(one('<wa-half />'), {imports: [Half]}), () => 0.5);
  });

  it('explains a waOutput that is no node, or is of another context', async () => {
    const errors = [];
    const other = new GainNode(offline().context);
    await render(one('<i #element [waOutput]="element"></i><i [waOutput]="other"></i>'), {errors, state: {other}});
    expect(errors).toEqual([expect.stringContaining('#echo="AudioNode"'), expect.stringContaining('same context')]);
  });

  it('leaves exactly the connections that the template declares, after any changes', async () => {
    // Sources are powers of 2 and gains powers of 16, so that each sum of paths has a value of its own.
    const TEMPLATE = `
      @for (source of s.sources; track source.id) {
        <i waConstantSourceNode [offset]="2 ** source.id" autoplay>
          @for (to of source.to; track $index) {<i [waOutput]="to === 3 ? out : targets[to]"></i>}
          @if (source.direct) {${OUT}}
        </i>
      }
      @if (s.open[0]) {<i #g0="AudioNode" waGainNode gain="16">${OUT}</i>}
      @if (s.open[1]) {<i #g1="AudioNode" waGainNode gain="256">${OUT}</i>}
      @if (s.open[2]) {<i #g2="AudioNode" waGainNode gain="4096">${OUT}</i>}
      <i #out="AudioNode" waAudioDestinationNode></i>`;
    const source = fc.record({id: fc.nat(3), to: fc.array(fc.nat(3), {maxLength: 4}), direct: fc.boolean()});
    const shape = fc.record({
      sources: fc.uniqueArray(source, {selector: ({id}) => id}),
      open: fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(shape, {minLength: 1, maxLength: 6}), async (shapes) => {
        const {context, provider, heard} = offline({seconds: block(1)});
        const {host, set, errors, fixture} = mount(TEMPLATE, {
          state: {s: shapes[0], targets: []},
          providers: [provider],
        });
        for (const s of shapes) {
          set({s});
          // A target that has gone stays bound, as it would in an app that kept the reference.
          set({targets: [0, 1, 2].map((index) => host.ref(`g${index}`) ?? host.targets[index])});
        }
        const {sources, open} = shapes.at(-1);
        const weight = ({to, direct}) =>
          open.reduce(
            (sum, on, index) => sum + (on && to.includes(index) ? 16 ** (index + 1) : 0),
            +(direct || to.includes(3)),
          );
        expectSamples(await heard(), () => sources.reduce((sum, one) => sum + 2 ** one.id * weight(one), 0), 0);

        const directives = [...graphOf(context)];
        fixture.destroy();
        expect([errors, graphOf(context).size, directives.flatMap(cablesOf).length]).toEqual([[], 0, 0]);
      }),
      {seed: 11, numRuns: 40},
    );
  });
});
