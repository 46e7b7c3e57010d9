import fc from 'fast-check';
import {mp3Frame, smallWav} from './long-file.fixture';
import {splitMp3} from './split-mp3';
import {splitWav} from './split-wav';

const SEEDED = {seed: 23, numRuns: 25};
const FRAME = mp3Frame();
const {signal} = new AbortController();
const lengthOf = ({pieces}) => pieces.reduce((sum, {duration}) => sum + duration, 0);

describe('the splitting of a long file', () => {
  it('counts the frames of an MP3, whatever tags and junk lie between them', async () => {
    const junk = fc.uint8Array({maxLength: 300, max: 0xfe});
    const runs = fc.array(fc.tuple(junk, fc.integer({min: 3, max: 3000})), {minLength: 1, maxLength: 5});
    const tag = new Blob(['ID3', Uint8Array.of(4, 0, 0, 0, 0, 3, 0), ...Array(4).fill(mp3Frame())]);
    await fc.assert(
      fc.asyncProperty(runs, async (parts) => {
        const file = new Blob([
          tag,
          ...parts.flatMap(([bytes, frames]) => [bytes, new Uint8Array(96 * frames).map((_, at) => FRAME[at % 96])]),
        ]);
        const split = await splitMp3(file, signal);
        expect(lengthOf(split)).toBeCloseTo(
          parts.reduce((sum, [, frames]) => sum + frames * 0.024, 0),
          6,
        );
        expect(split.pieces.every(({duration}) => duration < 30.03)).toBe(true);
      }),
      SEEDED,
    );
  });

  it('gives each sample of a WAV file once, even where its header states no size', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.integer({min: 1, max: 800_000}),
        fc.constantFrom(undefined, 0, 0xffffffff),
        async (length, stated) => {
          const samples = new Uint8Array(length).map((_, at) => at % 251);
          const {pieces} = await splitWav(smallWav(samples, stated));
          const found = new Uint8Array(await new Blob(pieces.map(({file}) => file.slice(44))).arrayBuffer());
          expect([found.length, found.findIndex((sample, at) => sample !== samples[at])]).toEqual([length, -1]);
        },
      ),
      {...SEEDED, numRuns: 10},
    );
  });

  it('never throws, whatever the bytes', async () => {
    const heads = fc.constantFrom('', 'ID3', 'RIFF\0\0\0\0WAVE', 'RIFF\0\0\0\0WAVEfmt ', 'RIFF\0\0\0\0WAVEdata');
    await fc.assert(
      fc.asyncProperty(heads, fc.uint8Array({maxLength: 100}), async (head, bytes) => {
        const file = new Blob([head, bytes]);
        expect([await splitWav(file), await splitMp3(file, signal)]).toEqual([undefined, undefined]);
      }),
      SEEDED,
    );
  });
});
