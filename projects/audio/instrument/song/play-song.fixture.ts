import {WebAudioBus} from 'ngx-audio-graph/player';
import {render} from '../../testing/template.fixture';
import {imports} from '../instrument.fixture';
import {centsOfHertz, FLAT, FULL, sf2Of, sine} from '../sf2/sf2.fixture';
import {control, midiOf} from './midi-file.fixture';

const preset = (bank, program, instrument, coarse = 0) => ({bank, program, zones: [{coarse, instrument}]});
/** Program 0 is a constant, and the others are sines that tell which they are by their transposition. */
export const BANK = sf2Of({
  samples: [FLAT, sine()],
  instruments: [[{loop: 1, sample: 0}], [{loop: 1, vibratoRate: centsOfHertz(2), sample: 1}]],
  presets: [
    preset(0, 0, 0),
    preset(0, 1, 1),
    preset(0, 2, 1, 2),
    preset(8, 2, 1, 3),
    preset(128, 0, 1, 12),
    preset(128, 8, 1, 13),
  ],
});

/** One track, with channel 1 at full volume. */
export const songOf = (...events) => midiOf([[control(0, 7, 127), ...events]]);

export function playSong(
  file,
  {attributes = '', act = (song) => song.play(), state, around = (own) => own, seconds = 0.5, ...options} = {},
) {
  return render(around(`<i #song="MidiFile" [waMidiFile]="file" [soundfont]="bank" ${attributes}></i>`), {
    imports: [...imports, WebAudioBus],
    state: {file, bank: BANK, ...state},
    at: [{time: 0, run: (host) => void act(host.ref('song'), host)}],
    seconds,
    ...options,
  });
}

export const levels = (audio, ...times) => times.map((time) => +(audio.at(time) / FULL).toFixed(2) || 0);
