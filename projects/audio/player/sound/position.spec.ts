import {expectSamples, offline, serving} from '../../testing/template.fixture';
import {frames, mountPlayer, renderSound, ruler} from '../player.fixture';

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

  it('is kept through what is refused, lies within the file, and goes back at an unload', async () => {
    const [seen, errors] = [[], []];
    const step = (sound) => {
      sound.seek(0.1);
      sound.stop(-1);
      sound.seek(NaN);
      sound.play({volume: -1});
      seen.push(sound.position());
      sound.seek(99);
      seen.push(sound.position());
      sound.unload();
      seen.push(sound.position());
    };
    await renderSound(ruler(), {0: step}, {errors});
    expect([seen, errors.length]).toEqual([[0.1, 0.2, 0], 3]);
  });

  it('is kept through a play whose file does not load', async () => {
    const template = '<i #sound="Sound" waSound="gone.wav" preload="false"></i>';
    const sound = mountPlayer(template, {providers: [offline().provider, serving({})]}).host.ref('sound');
    await sound.play({offset: 5}).finished;
    expect(sound.position()).toBe(0);
    sound.seek(1800);
    await sound.play().finished;
    expect([sound.status(), sound.position()]).toEqual(['error', 1800]);
  });

  it('cannot be set for radio', () => {
    const template = '<i #sound="Sound" waSound="radio" stream="live" preload="false"></i>';
    const {host, errors} = mountPlayer(template, {providers: [offline().provider]});
    host.ref('sound').seek(5);
    expect([host.ref('sound').position(), errors]).toEqual([0, [expect.stringContaining('radio cannot seek')]]);
  });
});
