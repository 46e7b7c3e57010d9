import fc from 'fast-check';
import {parseSprite} from './parse-sprite';

const map = (clips, write) => Object.fromEntries(clips.map((clip) => [clip.name, write(clip)]));
const inSeconds = ({start, length, loop}) => ({start: start / 1000, end: (start + length) / 1000, loop});
const list = (clips) => clips.map(({name, start, length}) => ({id: name, startTime: start, duration: length}));
/** Each writes clips that are given in milliseconds: as a bare map, and that map as a whole definition. */
const DIALECTS = {
  audiosprite: [(clips) => map(clips, inSeconds), (spritemap) => ({resources: ['a'], spritemap})],
  pixi: [(clips) => map(clips, inSeconds), (sprites) => ({url: 'a', sprites})],
  howler1: [(clips) => map(clips, (c) => [c.start, c.length, c.loop]), (sprite) => ({urls: ['a'], sprite})],
  howler2: [
    (clips) => map(clips, (c) => [c.start, c.length, ...(c.loop ? [true] : [])]),
    (sprite) => ({src: ['a'], sprite}),
  ],
  soundjs: [list, (audioSprite) => [{src: 'other'}, {src: 'a', data: {channels: 1, audioSprite}}]],
  musquito: [
    (clips) => map(clips, (c) => [c.start / 1000, (c.start + c.length) / 1000]),
    (sprite) => ({src: 'a', sprite}),
  ],
};

describe('parseSprite', () => {
  const name = fc.oneof(
    fc.string({minLength: 1}),
    fc.constantFrom('sprite', 'sprites', 'src', 'url', 'data', 'start', '__proto__'),
  );
  const clip = fc.record({name, start: fc.nat(9000), length: fc.integer({min: 20, max: 1000}), loop: fc.boolean()});
  const someClips = fc.uniqueArray(clip, {minLength: 1, maxLength: 5, selector: (one) => one.name});

  for (const [dialect, [bare, whole]] of Object.entries(DIALECTS)) {
    it(`reads any sprite of ${dialect}, whole or just its map`, () => {
      const loops = !['soundjs', 'musquito'].includes(dialect);
      const check = (clips, isWhole) => {
        const sprite = parseSprite(isWhole ? whole(bare(clips)) : bare(clips), {duration: 10});
        expect(sprite.sources).toEqual(isWhole ? ['a'] : []);
        expect(sprite.clips).toEqual(new Map(clips.map((c) => [c.name, inSeconds({...c, loop: loops && c.loop})])));
      };
      fc.assert(fc.property(someClips, fc.boolean(), check), {seed: 1});
    });
  }

  it('tells pairs apart by the audio’s length, unless the format is given', () => {
    const endOf = (options) => parseSprite({a: [0, 5]}, options).clips.get('a').end;
    expect([endOf({duration: 10}), endOf({duration: 1}), endOf({duration: 10, format: 'howler'})]).toEqual([
      5, 0.005, 0.005,
    ]);
    expect(endOf({duration: 1, format: 'musquito'})).toBe(1);
  });

  it('clamps a clip that ends a few milliseconds past the file', () => {
    expect(parseSprite({a: [1, 2.004]}, {duration: 2}).clips.get('a')).toEqual({start: 1, end: 2, loop: false});
  });

  it('names what is wrong', () => {
    expect(() => parseSprite({})).toThrow('no clips');
    expect(() => parseSprite('{}')).toThrow('parse its JSON');
    expect(() => parseSprite({sprites: {a: {start: 2, end: 1}}})).toThrow('The clip "a"');
    expect(() => parseSprite({a: [0, 1]}, {format: 'flash'})).toThrow('howler or musquito');
  });

  it('gives sound clips or an error of its own for any JSON', () => {
    const check = (value) => {
      let clips;
      try {
        clips = [...parseSprite(value).clips.values()];
      } catch (error) {
        return void expect(error.message).toMatch(/^(A sprite|The sprite|The clip)/);
      }
      expect(clips.every(({start, end}) => start >= 0 && end >= start)).toBe(true);
    };
    fc.assert(fc.property(fc.jsonValue(), check), {seed: 1, numRuns: 500});
  });
});
