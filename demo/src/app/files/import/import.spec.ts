import fc from 'fast-check';
import {labelFrom} from './labels';
import {parsePlaylist, trackFinder} from './playlist';

describe('labelFrom', () => {
  for (const [path, label] of [
    ['kit/03_air-horn.wav', 'Air horn'],
    ['01 - Hi-hat open.MP3', 'Hi-hat open'],
    ['808 kick.wav', '808 kick'],
    ['12345__crowd_cheer.flac', 'Crowd cheer'],
    ['007.wav', '007'],
    ['007 theme.mp3', '007 theme'],
    ['007 - Finale.mp3', 'Finale'],
    ['___.wav', '___'],
    ['<img src=x>.wav', '<img src=x>'],
  ]) {
    it(`makes “${label}” of ${path}`, () => expect(labelFrom(path)).toBe(label));
  }
});

describe('a playlist', () => {
  it('gives its tracks whatever its encoding, line ends and comments', () => {
    const tracks = fc.array(fc.stringMatching(/^[a-zé][a-z é#/\\]{0,9}\.mp3$/));
    const encoding = fc.constantFrom('utf8', 'utf16le', 'latin1');
    const property = fc.property(tracks, encoding, fc.constantFrom('\n', '\r\n', '\r'), (written, encoding, end) => {
      const lines = ['#EXTM3U', '#PLAYLIST: Act one', ...written.flatMap((track) => ['#EXTINF:1,A', '', ` ${track}`])];
      const bytes = Buffer.from((encoding === 'latin1' ? '' : '\ufeff') + lines.join(end), encoding);
      expect(parsePlaylist(new Uint8Array(bytes))).toEqual({name: 'Act one', tracks: written});
    });
    fc.assert(property, {seed: 5, numRuns: 200});
  });

  it('is read from any bytes without an exception', () => {
    const property = fc.property(fc.uint8Array(), (bytes) => {
      expect(parsePlaylist(bytes).tracks.map(trackFinder('a.m3u', [])).filter(Boolean)).toEqual([]);
    });
    fc.assert(property, {seed: 5, numRuns: 200});
  });

  it('finds a track by its path, or else by its name', () => {
    const paths = ['Show/a/intro.mp3', 'Show/b/intro.mp3', 'Show/Café 100%.mp3', 'Show/the end.mp3'];
    const find = trackFinder(
      'Show/lists/all.m3u',
      paths.map((path, index) => [path, index]),
    );
    const tracks = [
      '..\\B\\Intro.mp3',
      'C:\\Music\\intro.mp3',
      'cafe\u0301 100%.mp3',
      'file:///home/the%20end.mp3',
      'x',
    ];
    expect(tracks.map(find)).toEqual([1, 0, 2, 3, undefined]);
  });
});
