import {itUnless, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {RATE, until} from '../../testing/template.fixture';
import {mountStream, silence, usePlayedElements} from '../stream/stream.fixture';
import {flacOf} from './flac.fixture';

const [FRONT, CENTRE, LFE, SURROUND] = [Math.SQRT1_2, 1, 0, 0.5];
/** How much of each channel is heard in mono. */
const LEVELS = {
  1: [CENTRE],
  3: [FRONT, FRONT, CENTRE],
  5: [FRONT, FRONT, CENTRE, SURROUND, SURROUND],
  7: [FRONT, FRONT, CENTRE, LFE, CENTRE, SURROUND, SURROUND],
  8: [FRONT, FRONT, CENTRE, LFE, SURROUND, SURROUND, SURROUND, SURROUND],
};
const hertzOf = (channel) => 500 + 100 * channel;

/** Each channel has a tone of its own, at a level of 0.1. */
const surroundFile = (channels) =>
  flacOf(48, channels, (frame, channel) => Math.sin((2 * Math.PI * hertzOf(channel) * frame) / RATE) / 10);

/** The level of a tone in a tenth of a second, which holds whole waves of each. */
function levelAt({samples}, hertz) {
  const part = samples.subarray(0, RATE / 10);
  const sum = (wave) => part.reduce((total, value, n) => total + value * wave((2 * Math.PI * hertz * n) / RATE), 0);
  return (2 * Math.hypot(sum(Math.sin), sum(Math.cos))) / part.length;
}

describe('a stream in surround', () => {
  const live = useLiveContext();
  const played = usePlayedElements();

  /** Plays files with these numbers of channels on one element, and hears every channel of each but the LFE. */
  async function hearsEachChannel(counts) {
    for (const channels of counts) {
      const {sound, fixture} = mountStream(live, surroundFile(channels), 'stream loop');
      sound.play();
      await live.hears((audio) =>
        LEVELS[channels].every((level, channel) => Math.abs(levelAt(audio, hertzOf(channel)) - level / 10) < 0.005),
      );
      fixture.destroy();
      await until(() => !played()[0].hasAttribute('src'));
      await live.hears(silence);
    }
    expect(played().length).toBe(1);
  }

  it('is heard from every channel, whatever the element played before', () => hearsEachChannel([5, 1, 3]));

  itUnless(WEBKIT_GTK.reordersChannels, 'is so in 6.1 and 7.1, but for the LFE', () => hearsEachChannel([8, 1, 7, 5]));
});
