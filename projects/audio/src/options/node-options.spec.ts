import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {expectSamples, mount, offline, one, OUT, render, sleep} from '../../testing/template.fixture';

describe('a misspelt option of *waNodeOptions', () => {
  it('is refused by name, and the node is made from the others', async () => {
    const errors = [];
    const template = one(`<i *waNodeOptions="{maxDelayTme: 2, delayTime: 0.04}" waDelayNode>${OUT}</i>`);
    const audio = await render(template, {errors});
    expect([audio.at(0.039), audio.at(0.041)]).toEqual([0, 1]);
    expect(errors).toEqual([
      'waDelayNode: has no option "maxDelayTme" for *waNodeOptions. ' +
        'Use maxDelayTime, delayTime, channelCount, channelCountMode, channelInterpretation.',
    ]);
  });

  it('is refused for a context, an effect, and a property that no constructor takes', async () => {
    const {errors} = mount(
      `<i *waNodeOptions="{length: 128, sampleRate: 48000, channels: 2}" waOfflineAudioContext></i>
       <i *waNodeOptions="{feedback: 0.5}" waEcho></i><i *waNodeOptions="{normalize: false}" waConvolverNode></i>`,
      {imports: [WebAudioEffectsModule], providers: [offline().provider]},
    );
    await sleep();
    expect(errors).toEqual([
      expect.stringMatching(/^waOfflineAudioContext: has no option "channels" .* numberOfChannels/),
      expect.stringMatching(/^waEcho: has no option "feedback"/),
      expect.stringMatching(/^waConvolverNode: has no option "normalize" .* disableNormalization/),
    ]);
  });

  it('goes to (error) where that is listened to', async () => {
    const heard = [];
    const template = one(`<i *waNodeOptions="{gian: 0}" waGainNode (error)="heard.push($event.message)">${OUT}</i>`);
    expectSamples(await render(template, {state: {heard}}), () => 1);
    expect(heard).toEqual([expect.stringContaining('"gian"')]);
  });
});
