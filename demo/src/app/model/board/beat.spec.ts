import {firstBeat, parseBeat} from './beat';

describe('a beat', () => {
  it('starts on the starter drums, and on other pads where those are gone', () => {
    expect(firstBeat(['a', 'snare', 'b']).rows.map(({padId}) => padId)).toEqual(['a', 'snare', 'b']);
    expect(firstBeat([]).rows).toEqual([]);
  });

  it('is read back as it was kept, and not from a damaged text', () => {
    const beat = firstBeat(['kick']);
    expect(parseBeat(JSON.stringify(beat))).toEqual(beat);
    const damaged = [{...beat, bpm: 0}, {...beat, line: ['C4']}, null].map((it) => JSON.stringify(it));
    for (const text of [undefined, '{', ...damaged]) expect(parseBeat(text)).toBeUndefined();
  });
});
