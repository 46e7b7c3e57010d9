import fc from 'fast-check';
import {AudioLoadError} from 'ngx-audio-graph';
import {midiToNote} from '../public-api';
import {inlineBytes, parseSoundfont} from './parse-soundfont';

const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text, little) =>
  Uint8Array.from(
    [...text].flatMap((x) => [x.charCodeAt(0) >> 8, x.charCodeAt(0) & 255][little ? 'reverse' : 'slice']()),
  );
const parse = (file) => Object.fromEntries(parseSoundfont(typeof file === 'string' ? utf8(file) : file, 'x.js'));

describe('parseSoundfont', () => {
  const PREAMBLE = `if (typeof(MIDI) === 'undefined') var MIDI = {};\nMIDI.Soundfont.x = `;

  it('reads the same notes however the file spells them', () => {
    const file = fc.record({
      notes: fc.dictionary(fc.nat(127).map(String), fc.base64String({minLength: 4}), {minKeys: 1, maxKeys: 6}),
      preamble: fc.constantFrom('', PREAMBLE, 'export default ', `// Don't edit: "C0": "x"\n`, `/* it's {"C0": "x" */`),
      quote: fc.constantFrom('"', "'", '`'),
      spell: fc.constantFrom(
        (midi, quote) => quote + midiToNote(midi) + quote,
        (midi, quote) => quote + midiToNote(midi, {sharps: true}).replace('#', 's').toLowerCase() + quote,
        (midi) => midiToNote(midi),
        (midi) => midi,
      ),
      space: fc.constantFrom('', ' ', '\r\n\t'),
      slash: fc.constantFrom('/', '\\/', '\\u002F'),
      end: fc.constantFrom('}', ',}', ',\n\n};\n'),
      encode: fc.constantFrom(
        utf8,
        (text) => utf8(`\ufeff${text}`),
        (text) => utf16(`\ufeff${text}`, true),
        (text) => utf16(`\ufeff${text}`, false),
        (text) => utf16(text, true),
        (text) => utf16(text, false),
      ),
    });
    const check = ({notes, preamble, quote, spell, space, slash, end, encode}) => {
      const urls = Object.entries(notes).map(([midi, data]) => [midi, `data:audio/ogg;base64,${data}`]);
      const pairs = urls.map(
        ([midi, url]) => `${spell(+midi, quote)}${space}:${space}${quote}${url.replaceAll('/', slash)}${quote}`,
      );
      expect(parse(encode(`${preamble}{${pairs.join(`,${space}`)}${end}`))).toEqual(Object.fromEntries(urls));
    };
    fc.assert(fc.property(file, check), {seed: 4, numRuns: 300});
  });

  it('passes over what is not a note, and notes that are empty', () => {
    expect(parse('{"name": "say \\"A4\\": \\"no\\\\", "C4": "c.mp3", "D4": "", "E4": null}')).toEqual({60: 'c.mp3'});
  });

  it('evaluates nothing', () => {
    expect(parse('globalThis.evaluated = true; x = {"C4": `${globalThis.evaluated = true}`}')[60]).toContain('${');
    expect(globalThis.evaluated).toBeUndefined();
  });

  it('says what a file is instead', () => {
    expect(() => parse('')).toThrow('Cannot load x.js: it is empty.');
    expect(() => parse(`${PREAMBLE}{\n}`)).toThrow('Cannot load x.js: it has no notes.');
    expect(() => parse('\n<!DOCTYPE html><script>x = {"C4": "c.mp3"}</script>')).toThrow('x.js: it is an HTML page.');
    expect(() => parse('{"C4": "c.mp3", "D4": "d.m')).toThrow('it is cut short');
    expect(() => parse('{"C4": "c.mp3",')).toThrow('it is cut short');
  });

  it('gives notes or a load error for any bytes', () => {
    const pieces = fc.constantFrom('"', "'", '\\', ':', '{', '}', 'C4', '"C4":', '/*', '*/', '//', '\n', 'x', '\\u00');
    const bytes = fc.oneof(fc.uint8Array(), fc.string({unit: pieces, maxLength: 20}).map(utf8));
    const check = (file) => {
      try {
        return parseSoundfont(file, 'x.js').size > 0;
      } catch (error) {
        return error instanceof AudioLoadError && error.url === 'x.js';
      }
    };
    fc.assert(fc.property(bytes, check), {seed: 4, numRuns: 2000});
  });

  // Read in quadratic time, any of these would outlast the test by hours.
  it('gets through half a megabyte of the worst text', () => {
    const outcome = (text) => {
      try {
        return parse(text)[60];
      } catch (error) {
        return error.message;
      }
    };
    for (const piece of ['"', '\\', '\\"', '/* ', '"D4":', '1', ' ', '/']) {
      for (const start of ['', '"']) {
        const text = `{"C4": "c.mp3"} ${start}${piece.repeat(2 * Math.round(250_000 / piece.length))}${start} */`;
        expect(outcome(text)).toMatch(/^c\.mp3$|cut short/);
      }
    }
  });

  it('takes the bytes from a data URL, whatever its type, line breaks and escapes', () => {
    for (const url of ['data:audio/mp3;base64,+/8=', 'data:;BASE64,+/\r\n8', 'data:x;codecs=y;base64,%2B%2F8%3D']) {
      expect([...new Uint8Array(inlineBytes(url))]).toEqual([251, 255]);
    }
    expect(inlineBytes('notes/C4.mp3')).toBeUndefined();
  });
});
