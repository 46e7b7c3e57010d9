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
 * The connections of the contexts that a component's template or `createAudio` uses, one to a line, in template order. The text is the
 * same with and without Web Audio.
 *
 * @example
 * expect(describeGraph(fixture)).toBe('waOscillatorNode -> waGainNode\nwaGainNode -> speakers');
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
