import {Component} from '@angular/core';
import fc from 'fast-check';
import {AUDIO_CONTEXT, WebAudioGain, WebAudioModule} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {describeGraph} from 'ngx-audio-graph/testing';
import {StandInContext} from 'ngx-audio-graph/internal';
import {mount, OUT, RATE} from './template.fixture';

const CONTEXTS = {
  'real nodes': () => new OfflineAudioContext(2, 128, RATE),
  'stand-ins': () => new StandInContext(),
};

for (const [kind, useFactory] of Object.entries(CONTEXTS)) {
  describe(`describeGraph on ${kind}`, () => {
    const show = (template, state = {}, imports = []) =>
      mount(template, {
        state,
        imports: [WebAudioPlayerModule, WebAudioEffectsModule, ...imports],
        providers: [{provide: AUDIO_CONTEXT, useFactory}],
      });
    const linesOf = (...args) => describeGraph(show(...args).fixture).split('\n');

    it('lists a chain, a loop, and a node that feeds nothing', () => {
      expect(
        linesOf(`
          <ng-container waOscillatorNode>
            <ng-container #echo="AudioNode" waDelayNode>
              <ng-container waGainNode>${OUT}<ng-container [waOutput]="echo" /></ng-container>
            </ng-container>
            <ng-container waAnalyserNode />
          </ng-container>`),
      ).toEqual([
        'waOscillatorNode -> waDelayNode',
        'waOscillatorNode -> waAnalyserNode',
        'waDelayNode -> waGainNode',
        'waGainNode -> waDelayNode',
        'waGainNode -> speakers',
        'waAnalyserNode',
      ]);
    });

    it('numbers namesakes, and names the params of nodes and of effects', () => {
      expect(
        linesOf(`
          <ng-container #tone="AudioNode" waOscillatorNode><ng-container #echo="AudioNode" waEcho /></ng-container>
          <ng-container waOscillatorNode>
            <ng-container [waOutput]="echo.mix" />
            <ng-container [waOutput]="tone.frequency" />
            <ng-container [waOutput]="tone.detune" />
          </ng-container>`),
      ).toEqual([
        'waOscillatorNode#1 -> waEcho',
        'waEcho',
        'waOscillatorNode#2 -> waOscillatorNode#1.detune',
        'waOscillatorNode#2 -> waOscillatorNode#1.frequency',
        'waOscillatorNode#2 -> waEcho.mix',
      ]);
    });

    it('gives the outputs of a splitter and the inputs of a merger', () => {
      expect(
        linesOf(`
          <ng-container waChannelSplitterNode>
            <ng-container [waOutput]="right" /><ng-container [waOutput]="left" />
          </ng-container>
          <ng-container waChannelMergerNode>
            <ng-container #left="AudioNode" waChannel /><ng-container #right="AudioNode" waChannel />${OUT}
          </ng-container>`),
      ).toEqual([
        'waChannelSplitterNode[0] -> waChannel#2',
        'waChannelSplitterNode[1] -> waChannel#1',
        'waChannelMergerNode -> speakers',
        'waChannel#1 -> waChannelMergerNode[0]',
        'waChannel#2 -> waChannelMergerNode[1]',
      ]);
    });

    it('follows destinations into buses, and gives two equal connections as one', () => {
      expect(linesOf(`<ng-container waBus><b waSound></b><b waOscillatorNode>${OUT}${OUT}</b></ng-container>`)).toEqual(
        ['waBus -> speakers', 'waSound -> waBus', 'waOscillatorNode -> waBus'],
      );
    });

    it('looks into child components and host directives', () => {
      const Voice = Component({
        selector: 'app-voice',
        imports: [WebAudioModule],
        hostDirectives: [WebAudioGain],
        template: `<ng-container waDelayNode>${OUT}</ng-container>`,
      })(class {});
      expect(linesOf('<app-voice />', {}, [Voice])).toEqual(['waGainNode -> waDelayNode', 'waDelayNode -> speakers']);
    });

    it('gives the same text for the same state, whatever came before', () => {
      const template = `
        <ng-container #sum="AudioNode" waGainNode>
          @for (id of ids; track 'id' + id) {
            <ng-container waGainNode><ng-container [waOutput]="id % 2 ? sum.gain : null" />${OUT}</ng-container>
          }
        </ng-container>`;
      const lists = fc.array(fc.shuffledSubarray([0, 1, 2, 3]), {minLength: 2, maxLength: 4});
      const property = fc.property(lists, (states) => {
        const {fixture, set} = show(template, {ids: []});
        for (const ids of states) set({ids});
        expect(describeGraph(fixture).split('\n')).toEqual(linesOf(template, {ids: states.at(-1)}));
      });
      fc.assert(property, {seed: 7, numRuns: 10});
    });
  });
}

describe('describeGraph', () => {
  it('is empty, and makes no context, for a template without audio', () => {
    const useFactory = () => {
      throw new Error('A context was made.');
    };
    expect(describeGraph(mount('<p>Hi</p>', {providers: [{provide: AUDIO_CONTEXT, useFactory}]}).fixture)).toBe('');
  });

  it('gives a paragraph to each context', () => {
    const {fixture} = mount(`
      <p waOfflineAudioContext><b waGainNode>${OUT}</b></p>
      <p waOfflineAudioContext><b waDelayNode>${OUT}</b></p>`);
    expect(describeGraph(fixture)).toBe('waGainNode -> speakers\n\nwaDelayNode -> speakers');
  });

  it('names what the app made by hand, and keeps the connections of a restarted source', () => {
    const context = new OfflineAudioContext(1, 128, RATE);
    const {fixture, host} = mount(
      '<b #tone="AudioNode" waOscillatorNode><i [waOutput]="delay"></i><i [waOutput]="delay.delayTime"></i></b>',
      {state: {delay: new DelayNode(context)}, providers: [{provide: AUDIO_CONTEXT, useValue: context}]},
    );
    host.ref('tone').start();
    host.ref('tone').start();
    expect(describeGraph(fixture)).toBe('waOscillatorNode -> DelayNode\nwaOscillatorNode -> AudioParam');
  });
});
