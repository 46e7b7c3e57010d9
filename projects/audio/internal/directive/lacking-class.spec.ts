import {Directive} from '@angular/core';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {nodeClass, provideNode, StandInContext} from 'ngx-audio-graph/internal';
import {expectSamples, mount, one, OUT, render, sleep} from '../../testing/template.fixture';

@Directive({selector: '[waFutureNode]', outputs: ['error'], providers: [provideNode(Future)]})
class Future extends nodeClass({name: 'FutureNode'}) {}

describe('a node whose class is lacking', () => {
  const inBrowser = !navigator.userAgent.includes('jsdom');

  it('is reported by name in a browser only, and the rest plays', async () => {
    const errors = [];
    expectSamples(await render(one(`<i waFutureNode>${OUT}</i>${OUT}`), {imports: [Future], errors}), () => 1);
    expect(errors).toEqual(inBrowser ? ['waFutureNode: is silent. This browser has no FutureNode.'] : []);
  });

  it('is not reported where there is no Web Audio at all', async () => {
    const providers = [{provide: AUDIO_CONTEXT, useValue: new StandInContext()}];
    const {errors} = mount('<i waFutureNode></i>', {imports: [Future], providers});
    await sleep();
    expect(errors).toEqual([]);
  });
});
