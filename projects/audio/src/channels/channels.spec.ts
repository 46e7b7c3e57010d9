import fc from 'fast-check';
import {block, bufferOf, expectSamples, mount, offline, OUT, render} from '../../testing/template.fixture';

/** Channel n holds n + 1. */
const numbered = (channels) => bufferOf(4800, (_, channel) => channel + 1, channels);
const split = (inside) =>
  `<i waAudioBufferSourceNode [buffer]="buffer" autoplay><i waChannelSplitterNode>${inside}</i></i>`;

describe('channels', () => {
  it('swaps left and right', async () => {
    const template = `${split('<i [waOutput]="right"></i><i [waOutput]="left"></i>')}
      <i waChannelMergerNode numberOfInputs="2"><i #left="AudioNode" waChannel></i><i #right="AudioNode" waChannel></i>${OUT}</i>`;
    expectSamples(await render(template, {state: {buffer: numbered(2)}, channels: 2}), (_, __, channel) => 2 - channel);
  });

  it('counts nodes, outputs and destinations, and not what is inside them', async () => {
    const template = split(`<i waGainNode gain="100">${OUT}</i><p><i [waOutput]="null"></i></p>${OUT}`);
    expectSamples(await render(template, {state: {buffer: numbered(3)}}), () => 103);
  });

  it('says when there are more children than channels, and when a channel has no merger', async () => {
    const errors = [];
    await render(`<i waChannelSplitterNode numberOfOutputs="1">${OUT}${OUT}</i><i waChannel></i>`, {errors});
    expect(errors.sort().reverse()).toEqual([
      expect.stringContaining('Set numberOfOutputs="2"'),
      expect.stringContaining('has no merger'),
    ]);
  });

  const history = fc.array(fc.tuple(fc.boolean(), fc.shuffledSubarray([1, 2, 3])), {minLength: 1, maxLength: 5});
  const afterAll = async (template, states, channels) => {
    const {provider, heard} = offline({seconds: block(1), channels});
    const {set} = mount(template, {state: {buffer: numbered(4), first: false, ids: []}, providers: [provider]});
    for (const [first, ids] of states) set({first, ids});
    const [first, ids] = states.at(-1);
    return {audio: await heard(), order: first ? [4, ...ids] : ids};
  };

  it('gives the nth child of a splitter output n under any @if and @for', async () => {
    const child = (id) => `<i waGainNode [gain]="10 ** ${id}">${OUT}</i>`;
    const template = split(`@if (first) {${child(4)}} @for (id of ids; track id + 0) {${child('id')}}`);
    const check = async (states) => {
      const {audio, order} = await afterAll(template, states, 1);
      expectSamples(audio, () => order.reduce((sum, id, index) => sum + 10 ** id * (index + 1), 0));
    };
    await fc.assert(fc.asyncProperty(history, check), {seed: 5, numRuns: 25});
  });

  it('makes the nth waChannel input n under any @if and @for', async () => {
    const child = (id) =>
      `<i #c="AudioNode" waChannel></i><i waConstantSourceNode [offset]="${id}" autoplay><i [waOutput]="c"></i></i>`;
    const template = `<i waChannelMergerNode numberOfInputs="4">@if (first) {${child(4)}} @for (id of ids; track id + 0) {${child('id')}} ${OUT}</i>`;
    const check = async (states) => {
      const {audio, order} = await afterAll(template, states, 4);
      expectSamples(audio, (_, __, channel) => order[channel] ?? 0);
    };
    await fc.assert(fc.asyncProperty(history, check), {seed: 5, numRuns: 25});
  });
});
