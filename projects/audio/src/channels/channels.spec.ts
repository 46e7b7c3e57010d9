import {Component, signal} from '@angular/core';
import fc from 'fast-check';
import {WebAudioModule} from 'ngx-audio-graph';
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

describe('channels whose children are projected into a panel', () => {
  const isOpen = signal(true);
  const componentOf = (selector, template) =>
    Component({selector, template, imports: [WebAudioModule]})(
      class {
        isOpen = isOpen;
      },
    );
  const child = (id) => `<i waGainNode [gain]="10 ** ${id}">${OUT}</i>`;
  const imports = [
    componentOf('app-panel', '@if (isOpen()) {<ng-content />}'),
    componentOf('app-reversed', '@if (isOpen()) {<ng-content select="b" /><ng-content />}'),
    componentOf('app-strip', child(1)),
  ];
  /** Each state is whether the panel is open, and then the fields to set. */
  const heardAfter = (template, states, channels = 1) => {
    const {provider, heard} = offline({seconds: block(1), channels});
    isOpen.set(states[0][0]);
    const {set} = mount(template, {imports, state: {buffer: numbered(5), ...states[0][1]}, providers: [provider]});
    for (const [open, fields] of states.slice(1)) {
      isOpen.set(open);
      set(fields);
    }
    return heard();
  };
  const sumOf = (order) => () => order.reduce((sum, id, index) => sum + 10 ** id * (index + 1), 0);

  const fields = fc.record({first: fc.boolean(), ids: fc.shuffledSubarray([1, 2])});
  const history = fc.array(fc.tuple(fc.boolean(), fields), {minLength: 1, maxLength: 4});
  const panelOf = (child) =>
    `<app-panel>@if (first) {${child(3)}} @for (id of ids; track id + 0) {${child('id')}} ${child(4)}</app-panel>${child(0)}`;
  const orderAfter = (states) => [...(states.at(-1)[1].first ? [3] : []), ...states.at(-1)[1].ids, 4, 0];

  it('stay with a splitter, whenever the panel is hidden and whatever @if and @for do then', async () => {
    const check = async (states) =>
      expectSamples(await heardAfter(split(panelOf(child)), states), sumOf(orderAfter(states)));
    await fc.assert(fc.asyncProperty(history, check), {seed: 5, numRuns: 30});
  });

  it('stay with a merger likewise', async () => {
    const channel = (id) =>
      `@if (true) {<i #c="AudioNode" waChannel></i><i waConstantSourceNode [offset]="${id} + 1" autoplay><i [waOutput]="c"></i></i>}`;
    const template = `<i waChannelMergerNode numberOfInputs="5">${panelOf(channel)}${OUT}</i>`;
    const check = async (states) =>
      expectSamples(await heardAfter(template, states, 5), (_, __, index) => (orderAfter(states)[index] ?? -1) + 1);
    await fc.assert(fc.asyncProperty(history, check), {seed: 5, numRuns: 30});
  });

  it('stay for outputs and destinations in a panel that starts hidden', async () => {
    const inside = `<app-panel>@if (true) {${OUT}} @if (true) {<i [waOutput]="loud"></i>} ${child(2)}</app-panel>`;
    const template = `${split(inside)}<i #loud="AudioNode" waGainNode gain="10">${OUT}</i>`;
    expectSamples(await heardAfter(template, [[false]]), sumOf([0, 1, 2]));
  });

  it('stay as the document last had them, inside components and in a panel that reorders', async () => {
    const states = [[true], [false]];
    expectSamples(await heardAfter(split(`<app-panel><app-strip />${child(0)}</app-panel>`), states), sumOf([1, 0]));
    const reversed = split(`<app-reversed>${child(0)}<b>${child(1)}</b></app-reversed>`);
    expectSamples(await heardAfter(reversed, states), sumOf([1, 0]));
  });
});
