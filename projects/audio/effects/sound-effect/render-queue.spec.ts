import {mount, offline, sleep, until} from '../../testing/template.fixture';
import {WebAudioSoundEffect} from '../public-api';

describe('a slider on a waSoundEffect', () => {
  const {startRendering} = OfflineAudioContext.prototype;
  let renders;
  beforeEach(() => {
    const counts = (renders = {begun: 0, underWay: 0, mostAtOnce: 0});
    OfflineAudioContext.prototype.startRendering = function () {
      counts.begun++;
      counts.mostAtOnce = Math.max(counts.mostAtOnce, ++counts.underWay);
      return startRendering.call(this).finally(() => counts.underWay--);
    };
  });
  afterEach(() => void (OfflineAudioContext.prototype.startRendering = startRendering));

  const idle = () => until(async () => (await sleep(), !renders.underWay));
  /** Moves from 300 to 1,300 Hz in a hundred steps, with no time for a render to end. */
  const slide = (afterStep, attributes = '') => {
    const {provider, heard} = offline();
    const mounted = mount(
      `<i #fx="SoundEffect" [waSoundEffect]="tone" [frequency]="frequency" maxVoices="1" ${attributes}></i>`,
      {
        imports: [WebAudioSoundEffect],
        state: {frequency: 300, tone: {decay: 0.1, reverb: {duration: 0.1, mix: 0.01}}},
        providers: [provider],
      },
    );
    const effect = mounted.host.ref('fx');
    for (let frequency = 310; frequency <= 1300; frequency += 10) {
      mounted.set({frequency});
      afterStep?.(effect);
    }
    return {...mounted, effect, pitch: async () => (await heard()).slice(0.02, 0.08).pitch()};
  };

  it('renders only where it began and where it ended, one after the other', async () => {
    const {effect, pitch} = slide();
    await idle();
    expect([renders.begun, renders.mostAtOnce, effect.play().state()]).toEqual([2, 1, 'playing']);
    expect(await pitch()).toBeCloseTo(1300, -1);
  });

  it('gives a play the latest sound, while an older one is still rendered', async () => {
    const {effect, pitch} = slide();
    effect.play();
    await idle();
    expect(renders.begun).toBe(2);
    expect(await pitch()).toBeCloseTo(1300, -1);
  });

  for (const attributes of ['', 'randomRange="2"']) {
    it(`bounds its renders when every step is played: <i ${attributes}>`, async () => {
      const {pitch} = slide((effect) => effect.play(), attributes);
      await idle();
      expect(renders.mostAtOnce).toBeLessThanOrEqual(8);
      expect(renders.begun).toBeLessThan(20);
      expect(await pitch()).toBeCloseTo(1300, -1);
    });
  }

  it('ends the plays that wait when the effect is taken away', async () => {
    let voice;
    slide((effect) => (voice = effect.play())).set({tone: null});
    await idle();
    expect([renders.begun, voice.state()]).toEqual([8, 'stopped']);
  });

  it('begins no render after it is destroyed', async () => {
    slide((effect) => effect.play()).fixture.destroy();
    await idle();
    expect(renders.begun).toBe(8);
  });
});
