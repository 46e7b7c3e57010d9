import {mountPlayer, steady} from '../../player/player.fixture';
import {block, expectSamples, offline, RATE} from '../../testing/template.fixture';

/** node-web-audio-api cannot be given a pause while it renders, and Firefox cannot pause at all. */
const pausesFreely = `${OfflineAudioContext.prototype.suspend}`.includes('[native code]');

describe('an offline render that the app steps through', () => {
  /** Calls back at each of these blocks, each asked for in the pause before it. Elsewhere, all before the start. */
  function stepThrough(context, blocks, step) {
    if (!pausesFreely) return Promise.resolve(blocks.forEach(step));
    const next = async ([first, ...rest], resume) => {
      const reached = first && context.suspend(block(first - 0.5));
      if (resume) void context.resume();
      if (!first) return;
      await reached;
      step(first);
      await next(rest, true);
    };
    return next(blocks, false);
  }
  function show(seconds) {
    const {context, provider, heard} = offline({seconds});
    const template = '<i #sound="Sound" [waSound]="source" maxVoices="1"></i>';
    const {host} = mountPlayer(template, {state: {source: steady(RATE / 4)}, providers: [provider]});
    return {context, heard, sound: host.ref('sound')};
  }

  it('shares the scheduler’s pauses, whoever asks first', async () => {
    const {context, heard, sound} = show(9);
    for (let second = 0; second < 9; second++) sound.play({when: second});
    await Promise.resolve();
    const seen = [];
    const blocks = [2 * 191, 700, 4 * 191, 6 * 191];
    const stepping = stepThrough(context, blocks, (index) => seen.push(index));
    const [audio] = await Promise.all([heard(), stepping]);
    expectSamples(audio, (_, frame) => +(frame % RATE < RATE / 4), 0);
    expect(seen).toEqual(blocks);
  });

  it('hears what is planned in the task that resumes it, within the limit', async () => {
    const {context, heard, sound} = show(6);
    const plan = () => Array.from({length: 40}, (_, index) => sound.play({when: 1 + index / 10}));
    const stepping = stepThrough(context, [10], plan);
    const [audio] = await Promise.all([heard(), stepping]);
    expect(Array.from({length: 40}, (_, index) => audio.at(1.05 + index / 10))).toEqual(Array(40).fill(1));
  });
});
