import {parseMidiFile} from 'ngx-audio-graph/instrument';
import {midiOf, note} from '../../../../../projects/audio/instrument/song/midi-file.fixture';
import {playedOn, problemWithSong} from './song-checks';
import {BUILT_IN, soundOfFile} from './sounds';

const [MELODY, DRUM] = [note(0, 100, 60), note(0, 100, 36, {channel: 10})];
const [PIANO, KIT] = [0, 128].map((bank) => ({bank, program: 0, name: ''}));

describe('a song on the Keys page', () => {
  it('is refused by name if it is damaged', async () => {
    const song = midiOf([[MELODY]]);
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
      expect(playedOn(parseMidiFile(midiOf([[...parts]])).tracks, sound, presets ?? [])).toBe(words);
    });
  }
});
