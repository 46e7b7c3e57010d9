import {bufferOf, expectSamples, OUT} from '../../testing/template.fixture';
import {renderPlayer, renderSound} from '../player.fixture';

const HALF = Math.SQRT1_2;
/** How loud each channel is on the left and on the right, by Web Audio's rule for 5.1. */
const HEARD = {L: [1, 0], R: [0, 1], C: [HALF, HALF], LFE: [0, 0], SL: [HALF, 0], SR: [0, HALF]};
const LAYOUTS = {
  '3.0': 'L R C',
  '5.0': 'L R C SL SR',
  5.1: 'L R C LFE SL SR',
  6.1: 'L R C LFE C SL SR',
  7.1: 'L R C LFE SL SR SL SR',
};

/** Each channel sounds alone for 100 frames, in turn. */
const rollCall = (channels) => bufferOf(channels * 100, (frame, channel) => +(turnAt(frame) === channel), channels);
const turnAt = (frame) => Math.floor(frame / 100);
const inStereo = (layout) => (_, frame, side) => HEARD[layout.split(' ')[turnAt(frame)]]?.[side] ?? 0;
const play = (sound) => sound.play();

describe('a surround file', () => {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    it(`in ${name} is heard in stereo with every channel but the LFE`, async () => {
      const audio = await renderSound(rollCall(layout.split(' ').length), {0: play}, {channels: 2});
      expectSamples(audio, inStereo(layout), 1e-4);
    });
  }

  it('is heard whole in a sequence, and through a nested node', async () => {
    const template = `<i [waSequence]="[file]" autoplay><i waGainNode>${OUT}</i></i>`;
    const audio = await renderPlayer(template, {state: {file: rollCall(8)}, channels: 2});
    expectSamples(audio, inStereo(LAYOUTS[7.1]), 1e-4);
  });

  it('keeps its channels for as many speakers', async () => {
    const audio = await renderSound(rollCall(8), {0: play}, {channels: 8});
    expectSamples(audio, (_, frame, channel) => +(turnAt(frame) === channel));
  });

  it('in 5.0 comes to the right speakers of 5.1', async () => {
    const audio = await renderSound(rollCall(5), {0: play}, {channels: 6});
    expectSamples(audio, (_, frame, channel) => +([0, 1, 2, 4, 5][turnAt(frame)] === channel));
  });

  it('keeps its channels for a splitter that has an output for each', async () => {
    const template = `
      <i #sound="Sound" [waSound]="file"><i waGainNode><i waChannelSplitterNode numberOfOutputs="8">
        ${'<i waGainNode></i>'.repeat(7)}${OUT}
      </i></i></i>`;
    const at = [{time: 0, run: (host) => void play(host.ref('sound'))}];
    const audio = await renderPlayer(template, {state: {file: rollCall(8)}, at});
    expectSamples(audio, (_, frame) => +(turnAt(frame) === 7));
  });
});
