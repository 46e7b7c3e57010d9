import {expectSamples} from '../../testing/template.fixture';
import {frames, renderSound, ruler} from '../player.fixture';

describe('the position of a sound', () => {
  it('is where the next play starts, while it has no voice', async () => {
    const seen = [];
    const audio = await renderSound(ruler(19200), {
      0: (sound) => {
        sound.seek(0.1);
        seen.push(sound.position(), sound.buffered(), sound.buffering());
        sound.play();
      },
    });
    expect(seen).toEqual([0.1, 0.4, false]);
    expectSamples(audio, (time) => (time < frames(14400) ? 0.1 + time : 0));
  });

  it('is that of the latest voice that is not over, which a seek moves', async () => {
    const seen = [];
    await renderSound(ruler(19200), {
      0: (sound) => {
        const [first, second] = [sound.play({offset: 0.1}), sound.play({offset: 0.2})];
        seen.push(sound.position());
        sound.seek(0.3);
        seen.push(first.position(), second.position(), second.buffered());
        second.stop();
        seen.push(sound.position());
        first.stop();
        seen.push(sound.position());
      },
    });
    expect(seen).toEqual([0.2, 0.1, 0.3, 0.4, 0.1, 0].map((time) => expect.closeTo(time, 4)));
  });

  it('gives way to an offset, and goes back at a stop', async () => {
    const seen = [];
    await renderSound(ruler(), {
      0: (sound) => {
        sound.seek(0.1);
        sound.stop();
        seen.push(sound.position());
        sound.seek(0.1);
        seen.push(sound.play({offset: frames(480)}).position());
      },
    });
    expect(seen).toEqual([0, 0.01]);
  });
});
