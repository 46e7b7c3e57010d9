import fc from 'fast-check';
import {readVorbis, withLength} from './ogg';
import {oggPage, vorbisOf} from './ogg.fixture';

const frames = fc.integer({min: 1, max: 5000});
const layout = fc.record({
  rate: fc.integer({min: 8000, max: 192000}),
  packetsAPage: fc.integer({min: 2, max: 255}),
  serial: fc.nat(),
  start: fc.constantFrom(0, 2 ** 40),
});
const check = (...parts) => fc.assert(fc.property(...parts), {seed: 7, numRuns: 200});

describe('reading Ogg Vorbis', () => {
  it('finds the rate and the length, whatever follows the pages', () => {
    check(frames, layout, fc.uint8Array({maxLength: 128}), (length, options, tag) => {
      const file = vorbisOf(length, options);
      const {sampleRate, frames, lastPage} = readVorbis(Uint8Array.from([...file, ...tag]));
      expect([sampleRate, frames, lastPage[1]]).toEqual([options.rate, options.start + length, file.length]);
    });
  });

  it('changes the length and nothing else, in a copy', () => {
    check(frames, layout, fc.integer({min: 1, max: 2 ** 31}), (length, options, claimed) => {
      const file = vorbisOf(length, options);
      const stream = readVorbis(file);
      const copy = withLength(file, stream, claimed);
      expect(readVorbis(copy)).toEqual({...stream, frames: claimed});
      expect(withLength(copy, stream, stream.frames)).toEqual(vorbisOf(length, options));
      expect(file).toEqual(vorbisOf(length, options));
    });
  });

  it('never takes a damaged last page for a good one', () => {
    check(frames, layout, fc.nat(), fc.integer({min: 1, max: 255}), (length, options, place, flip) => {
      const file = vorbisOf(length, options);
      const [start, end] = readVorbis(file).lastPage;
      file[start + (place % (end - start))] ^= flip;
      expect(readVorbis(file)?.lastPage[0]).not.toBe(start);
    });
  });

  it('stays within any file that is cut short, changed or made of arbitrary pages', () => {
    const changed = fc
      .tuple(frames, layout, fc.nat(), fc.array(fc.tuple(fc.nat(), fc.nat(255)), {maxLength: 4}))
      .map(([length, options, cut, changes]) => {
        const file = vorbisOf(length, options);
        for (const [place, byte] of changes) file[place % file.length] = byte;
        return file.slice(0, cut % (file.length + 1));
      });
    const pages = fc
      .array(fc.tuple(fc.array(fc.array(fc.nat(255)), {maxLength: 2}), fc.nat()), {maxLength: 3})
      .map((list) => Uint8Array.from(list.flatMap(([packets, position]) => oggPage(packets, {position}))));
    check(fc.oneof(changed, pages, fc.uint8Array()), (file) => {
      expect(readVorbis(file)?.lastPage[1] ?? 0).toBeLessThanOrEqual(file.length);
    });
  });

  it('leaves a chain of streams alone', () => {
    expect(readVorbis(Uint8Array.from([...vorbisOf(500), ...vorbisOf(500, {serial: 2})]))).toBeUndefined();
  });
});
