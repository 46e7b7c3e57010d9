import {block, expectSamples} from '../../testing/template.fixture';
import {renderPlayer, rise, steady} from '../player.fixture';

function renderSequence(attributes, steps, options = {}) {
  const at = Object.entries(steps).map(([n, step]) => ({time: block(n), run: (host) => void step(host.ref('it'))}));
  return renderPlayer(`<i #it="Sequence" ${attributes}></i>`, {at, ...options});
}

describe('the items of a sequence', () => {
  it('play under autoplay when they are appended to an empty one', async () => {
    const audio = await renderSequence('waSequence autoplay', {10: (sequence) => sequence.append(steady())});
    expectSamples(audio, (_, frame) => Number(frame >= 1280));
  });

  it('all go at clear(), which stops it', async () => {
    const steps = {
      0: (sequence) => (sequence.append(steady()), sequence.play()),
      10: (sequence) => {
        sequence.clear();
        expect([sequence.duration(), sequence.playing(), sequence.status()]).toEqual([0, false, 'idle']);
      },
      20: (sequence) => (sequence.append(steady(1000, 0.25)), sequence.play()),
    };
    const audio = await renderSequence('[waSequence]="[first]"', steps, {state: {first: steady(500)}});
    expectSamples(audio, (_, frame) => (frame < 2560 ? 1 - rise(frame, 1280) : frame < 3560 ? 0.25 : 0));
  });

  for (const [length, from, to] of [
    [960, 24000, 44100],
    [1000, 24000, 44100],
    [333, 16000, 48000],
    [1024, 44100, 48000],
    [1000, 48000, 44100],
  ]) {
    it(`have no seam at ${length} frames each of ${from} Hz, in a context of ${to} Hz`, async () => {
      const chunk = new AudioBuffer({length, sampleRate: from});
      chunk.copyToChannel(new Float32Array(length).fill(0.4), 0);
      const state = {items: Array(50).fill(chunk)};
      const seconds = (49 * length) / from;
      const {samples} = await renderSequence('[waSequence]="items" autoplay', {}, {state, seconds, sampleRate: to});
      // A resampler takes a moment to rise at the very start.
      const wrong = [...samples].flatMap((sample, frame) =>
        frame > 200 && Math.abs(sample - 0.4) > 0.004 ? [[frame, sample]] : [],
      );
      expect(wrong.slice(0, 6)).toEqual([]);
    });
  }
});
