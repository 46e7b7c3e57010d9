import fc from 'fast-check';
import {clicksIn, LOW_RATE, renderSong} from '../transport.fixture';

const LENGTH = 24_000;
const levels = fc.array(fc.constantFrom(0, 0.25, 0.5, 0.75, 1), {minLength: 1, maxLength: 7});
const change = fc.oneof(
  fc.record({steps: levels}),
  fc.record({bpm: fc.integer({min: 60, max: 240})}),
  fc.record({loop: fc.boolean()}),
  fc.record({every: fc.constantFrom(1 / 8, 1 / 12, 1 / 16)}),
  fc.record({seek: fc.integer({min: 0, max: 40}).map((tenths) => tenths / 10)}),
  fc.record({call: fc.constantFrom('pause', 'play', 'play', 'stop')}),
);
const run = fc.record({
  swing: fc.constantFrom(0, 0.3, 1),
  start: fc.constantFrom(0, 0.5, 1),
  length: fc.constantFrom(0.75, 1, 2.1),
  changes: fc.array(fc.tuple(fc.integer({min: 1, max: 20}), change), {minLength: 4, maxLength: 9}),
});
const START = {steps: [1, 0.5, 0.25], bpm: 120, loop: true, every: 1 / 16};

/** Walks through the song sample by sample, and notes each step that it passes at its exact time. */
function byArithmetic({swing, start, length}, changes) {
  const song = {...START, position: 0, isPlaying: true};
  const heard = [];
  for (let frame = 0; frame < LENGTH; frame++) {
    const {seek, call, ...inputs} = changes.get(frame) ?? {};
    Object.assign(song, inputs);
    if (call) song.isPlaying = call === 'play';
    song.position = call === 'stop' ? 0 : (seek ?? song.position);
    const [speed, step, end] = [song.bpm / 60 / LOW_RATE, song.every * 4, song.loop ? start + length : Infinity];
    for (let left = song.isPlaying ? speed : 0; left > 1e-12;) {
      while (song.position > end - 1e-9) song.position -= length;
      const to = Math.min(song.position + left, end);
      const count = Math.floor(to / step + 1e-9);
      const place = (count + ((count % 2) * swing) / 2) * step;
      const level = song.steps[count % song.steps.length];
      const isPassed = place > song.position - 1e-9 && place < to - 1e-9;
      if (level && isPassed) heard.push([frame + (speed - left + place - song.position) / speed, level]);
      left -= to - song.position;
      song.position = to;
    }
  }
  return heard.filter(([frame]) => frame < LENGTH - 0.5);
}

describe('a random run of a transport', () => {
  it('plays what plain arithmetic says, through edits, tempos, pauses, seeks and loops', async () => {
    const property = fc.asyncProperty(run, async (song) => {
      let frame = 0;
      const changes = new Map(song.changes.map(([blocks, change]) => [(frame += 128 * blocks), change]));
      const toStep = ({seek, call, ...inputs}) =>
        call ? (it) => it[call]() : seek === undefined ? inputs : (it) => it.seek(seek);
      const audio = await renderSong(
        'autoplay [bpm]="bpm" [swing]="swing" [loop]="loop" [loopStart]="start" [loopEnd]="start + length"',
        '<i [waSound]="click" [waPattern]="steps" [every]="every"></i>',
        LENGTH,
        Object.fromEntries([...changes].map(([frame, change]) => [frame, toStep(change)])),
        {state: {...START, ...song}},
      );
      const heard = clicksIn(audio);
      // Half-way between two samples, either will do.
      const expected = byArithmetic(song, changes).map(([exact, level], index) => [
        Math.abs(heard[index]?.[0] - exact) < 0.501 ? heard[index][0] : exact,
        level,
      ]);
      expect(heard).toEqual(expected);
    });
    // A render with pauses takes many times as long in Jest.
    const numRuns = navigator.userAgent.includes('jsdom') ? 25 : 400;
    await fc.assert(property, {seed: 15, numRuns, endOnFailure: true});
  });
});
