import {TestBed} from '@angular/core/testing';
import {AudioContextService} from 'ngx-audio-graph';
import {cablesOf} from 'ngx-audio-graph/internal';
import {describeGraph} from 'ngx-audio-graph/testing';
import {OUT} from '../testing/template.fixture';
import {eventually, inspect} from './inspector.fixture';

const TONE = `<b #tone="AudioNode" waOscillatorNode autoplay><b waGainNode [gain]="gain">${OUT}</b></b>`;
const levels = (tone, gain) => ({waOscillatorNode: [tone], waGainNode: [gain], speakers: [gain]});

describe('wa-inspector on a live context', () => {
  it('measures the level of each node, through a stop and a restart', async () => {
    const {byBox, host, set, fixture} = await inspect(TONE, {state: {gain: 0.1}});
    await eventually(() => byBox('.level'), levels('0 dB', '-20 dB'));
    host.ref('tone').stop();
    await eventually(() => byBox('.level'), levels('silent', 'silent'));
    set({gain: 0.5});
    host.ref('tone').start();
    await eventually(() => byBox('.level'), levels('0 dB', '-6 dB'));
    expect(describeGraph(fixture)).toBe('waOscillatorNode -> waGainNode\nwaGainNode -> speakers');
  });

  it('takes a stream destination for an end, and measures what it is sent', async () => {
    const {byBox} = await inspect('<b waOscillatorNode autoplay><b waMediaStreamAudioDestinationNode></b></b>');
    await eventually(() => byBox('.level'), {waOscillatorNode: ['0 dB'], waMediaStreamAudioDestinationNode: ['0 dB']});
    expect(byBox('.mark')).toEqual({});
  });

  it('says when the context is suspended or closed', async () => {
    const {texts} = await inspect(TONE, {state: {gain: 0.1}});
    const notes = () => texts('.notes li').map((note) => note.split(/[.,]/)[0]);
    const service = TestBed.inject(AudioContextService);
    await service.resume();
    await eventually(notes, []);
    await service.suspend();
    await eventually(notes, ['The context is suspended']);
    await service.close();
    await eventually(notes, ['The context is closed']);
  });

  it('takes its meters away while it is out of sight', async () => {
    const {element, host} = await inspect(TONE, {state: {gain: 0.1}});
    const cables = () => cablesOf(host.ref('tone')).length;
    await eventually(cables, 2);
    element.style.display = 'none';
    await eventually(cables, 1);
    element.style.display = '';
    await eventually(cables, 2);
  });

  it('leaves nothing connected when it goes', async () => {
    const {host, set, element} = await inspect(
      `@if (second) {<wa-inspector style="position: fixed; top: 0" />} ${TONE}`,
      {
        state: {gain: 0.1, second: true},
      },
    );
    const cables = () => cablesOf(host.ref('tone')).length;
    await eventually(cables, 3);
    expect(element.querySelectorAll('.node').length).toBe(3);
    set({second: false});
    expect(cables()).toBe(2);
  });
});
