import {playsAsStream, shouldStream} from './streaming';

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

describe('playsAsStream', () => {
  it('takes a sound at its word, unless it was never measured', () => {
    const large = {name: 'a.mp3', size: 2 * MEGABYTE};
    expect(playsAsStream({stream: true, duration: 5}, {size: 0})).toBe(true);
    expect(playsAsStream({stream: false, duration: 120}, large)).toBe(false);
    expect(playsAsStream({stream: false, duration: 0}, large)).toBe(true);
    expect(playsAsStream({stream: false, duration: 0}, {size: 0})).toBe(false);
  });
});
