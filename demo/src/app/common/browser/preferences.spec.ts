import fc from 'fast-check';
import {parsePreferences} from './preferences';

describe('parsePreferences', () => {
  it('keeps good values beside damaged ones', () => {
    const values = parsePreferences('{"midi": true, "mainVolume": 7, "monitorDevice": {"id": "", "label": "x"}}');
    expect(values).toEqual({...parsePreferences(), midi: true});
  });

  it('gives the defaults for anything else', () => {
    const property = fc.property(fc.oneof(fc.json(), fc.string()), (text) => {
      expect(parsePreferences(text)).toEqual(parsePreferences());
    });
    fc.assert(property, {seed: 1});
  });
});
