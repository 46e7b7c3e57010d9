import {parseMidiFile} from 'ngx-audio-graph/instrument';
import {playedOn, problemWithSong} from './song-checks';
import {BUILT_IN, soundOfFile} from './sounds';

function midiOf(parts: readonly number[][]) {
  const track = [...parts.flat(), 0, 0xff, 0x2f, 0];
  const header = [...Buffer.from('MThd'), 0, 0, 0, 6, 0, 0, 0, 1, 0, 96];
  return Uint8Array.of(...header, ...Buffer.from('MTrk'), 0, 0, 0, track.length, ...track);
}

const [MELODY, DRUM] = [0, 9].map((channel) => [0, 0x90 + channel, 60, 100, 96, 0x80 + channel, 60, 0]);
const [PIANO, KIT] = [0, 128].map((bank) => ({bank, program: 0, name: ''}));

describe('a song on the Keys page', () => {
  it('is refused by name if it is damaged', async () => {
    const song = midiOf([MELODY]);
    expect(await problemWithSong(new File([song], 'good.mid'))).toBeUndefined();
    expect(await problemWithSong(new File([song.slice(0, 10)], 'cut.mid'))).toMatch(
      /^Cannot load cut\.mid: (?!Cannot)/,
    );
  });

  const onlyDrums = 'This bank has only drums, and nothing for the other instruments.';
  for (const [parts, presets, words] of [
    [[MELODY, DRUM], [PIANO, KIT], 'played on a.sf2.'],
    [[MELODY], [PIANO], 'played on a.sf2.'],
    [[DRUM], [KIT], 'played on a.sf2.'],
    [[MELODY], [KIT], `silent on a.sf2. ${onlyDrums}`],
    [[MELODY, DRUM], [KIT], `played on a.sf2. ${onlyDrums}`],
    [[DRUM], [PIANO], 'silent on a.sf2. This bank has no kit for its drums.'],
    [[MELODY, DRUM], undefined, 'played on Mallets. Its drums need an SF2 or SF3 bank.'],
  ] as const) {
    it(`of ${parts.length} parts, with the banks ${presets?.map(({bank}) => bank).join()}, is “${words}”`, () => {
      const sound = presets ? soundOfFile(new File([], 'a.sf2'), true) : BUILT_IN[0];
      expect(playedOn(parseMidiFile(midiOf(parts)).tracks, sound, presets ?? [])).toBe(words);
    });
  }
});
