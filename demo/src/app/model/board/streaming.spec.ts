import {shouldStream} from './streaming';

const MEGABYTE = 2 ** 20;

describe('shouldStream', () => {
  it('goes by the length where that is known, and is slower to stream a sprite', () => {
    const files = [60, 61, 600, 601].map((duration) => ({duration, name: 'a.mp3', size: 99 * MEGABYTE}));
    expect(files.map((file) => shouldStream(file))).toEqual([false, true, true, true]);
    expect(files.map((file) => shouldStream(file, {sprite: true}))).toEqual([false, false, false, true]);
  });

  it('otherwise goes by what a minute takes in that kind of file', () => {
    const streamed = (size: number) => ['a.WAV', 'a.flac', 'a.mp3'].filter((name) => shouldStream({name, size}));
    expect([1, 2, 6, 11].map((megabytes) => streamed(megabytes * MEGABYTE).length)).toEqual([0, 1, 2, 3]);
  });
});
