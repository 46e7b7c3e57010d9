import {expectSamples, offline, one, OUT, render} from '../../testing/template.fixture';
import {eventually, IMPORTS, show} from '../visuals.fixture';

describe('a meter, a spectrum and a scope', () => {
  it('take no output of a splitter, and add nothing to a render', async () => {
    const template = one(`<b waChannelSplitterNode><wa-meter /><wa-scope /><wa-spectrum />${OUT}</b>`);
    expectSamples(await render(template, {imports: IMPORTS}), () => 1);
  });

  it('say when they have nothing to show, but wait for a [for] that is still empty', () => {
    expect(show('<wa-meter [for]="undefined" /><wa-scope [for]="null" /><wa-spectrum />').errors).toEqual([
      'wa-spectrum: has nothing to show. Put it inside a node, a sound or a bus, or give it [for].',
    ]);
  });

  it('refuse wrong inputs, and keep what they had', async () => {
    const {errors, set, host} = show(
      `<b #element waGainNode>
        <wa-meter #meter [channels]="channels" minDecibels="3" />
        <wa-spectrum bandsPerOctave="1.5" minDecibels="low" />
        <wa-scope duration="2" />
      </b>
      <wa-scope [for]="element" />`,
      {state: {channels: 6}, providers: [offline().provider]},
    );
    set({channels: 0});
    await eventually(
      () => errors.map((error) => error.replace(/\[object.*\]/, 'an element')).sort(),
      [
        'wa-meter: [channels] cannot be 0. Use a number from 1 to 32.',
        'wa-meter: [minDecibels] cannot be "3". Use a number from -140 to -1.',
        'wa-scope: [duration] cannot be "2". Use a number from 0.001 to 0.3.',
        'wa-scope: [for] cannot be an element. Give it a node with an output, a sound or a bus. A reference needs a name: #gain="AudioNode".',
        'wa-spectrum: [bandsPerOctave] cannot be "1.5". Use a whole number.',
        'wa-spectrum: [minDecibels] cannot be "low". Use a finite number.',
      ],
    );
    expect([host.ref('meter').levels().length, host.ref('meter').level()]).toEqual([6, -Infinity]);
  });
});
