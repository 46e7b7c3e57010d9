import {untracked} from '@angular/core';
import type {ComponentFixture} from '@angular/core/testing';
import {AUDIO_NODE} from 'ngx-audio-graph';
import {ELEMENTS_FROM_CODE, type GraphLink, type GraphNode, readGraph} from 'ngx-audio-graph/internal';

function describeLink({from, to, param, output, input}: GraphLink): string {
  const port = ({endpoint}: GraphNode, count: 'numberOfInputs' | 'numberOfOutputs', index: number): string =>
    index || (endpoint as AudioNode)[count] > 1 ? `[${index}]` : '';
  const end = param ? `.${param}` : port(to, 'numberOfInputs', input);
  return `${from.label}${port(from, 'numberOfOutputs', output)} -> ${to.label}${end}`;
}

function describeContext(context: BaseAudioContext): string {
  return readGraph(context)
    .filter(({directive}) => directive)
    .flatMap(({label, links}) => (links.length ? links.map(describeLink) : label))
    .join('\n');
}

/**
 * Gives the connections as text, one to a line, in template order. The text suits a snapshot: it depends only on the
 * template's present state, and is the same with and without Web Audio.
 *
 * It covers every directive on the contexts that the component or `createAudio` uses, with an empty line between
 * contexts. Calls of `connect()` in your own code are listed only for oscillators, buffer sources and constant sources.
 *
 * | Line | Meaning |
 * | --- | --- |
 * | `waSound -> waBus` | A connection. A destination directive shows as what it feeds: a bus, or `speakers` |
 * | `waGainNode#2 -> speakers` | The second of several nodes of one name |
 * | `waGainNode -> waOscillatorNode.detune` | A connection to a param |
 * | `waChannelSplitterNode[1] -> speakers` | Output 1. An input is numbered in the same way |
 * | `waGainNode -> DelayNode` | A node made in code. Its params show as `AudioParam` |
 * | `waAnalyserNode` | A node that feeds nothing |
 *
 * @param fixture The component's fixture, after change detection.
 * @example
 * function expectWired(fixture: ComponentFixture<unknown>) {
 *   expect(describeGraph(fixture)).toBe('waOscillatorNode -> waGainNode\nwaGainNode -> speakers');
 * }
 */
export function describeGraph({debugElement}: ComponentFixture<unknown>): string {
  const inTemplate = [debugElement, ...debugElement.queryAllNodes(() => true)].filter(({providerTokens}) =>
    providerTokens.includes(AUDIO_NODE),
  );
  const contexts = [...inTemplate, ...debugElement.injector.get(ELEMENTS_FROM_CODE)].flatMap(
    ({injector}) => injector.get(AUDIO_NODE, null, {self: true})?.context ?? [],
  );
  // A worklet's `parameters` is a signal.
  return untracked(() => [...new Set(contexts)].map(describeContext).join('\n\n'));
}
