import {type MidiTrack, parseMidiFile, type Preset} from 'ngx-audio-graph/instrument';
import {messageOf} from '../../common/messages/notices';
import {refuseOversized} from '../../model/board/limits';
import type {KeysSound} from './sounds';

/** The channel of a song's drums. */
export const DRUMS = 10;
const DRUM_BANK = 128;

/** Why a file cannot be played as a song, if it cannot. */
export async function problemWithSong(file: File): Promise<string | undefined> {
  try {
    refuseOversized(file.size);
    parseMidiFile(await file.arrayBuffer());
    return undefined;
  } catch (error) {
    // The library does not know the name of bytes.
    return `Cannot load ${file.name}: ${messageOf(error).replace(/^Cannot load the MIDI file: /, '')}`;
  }
}

/** Ends the sentence about a song: what plays it, and which of its parts are silent on that. */
export function playedOn(tracks: readonly MidiTrack[], {name, isBank}: KeysSound, presets: readonly Preset[]): string {
  const has = (drums: boolean): boolean =>
    tracks.some(({notes}) => notes.some(({channel}) => (channel === DRUMS) === drums));
  // A bank has no presets until it has loaded.
  const lacks = (drums: boolean): boolean =>
    isBank ? presets.length > 0 && !presets.some(({bank}) => (bank === DRUM_BANK) === drums) : drums;

  if (has(true) && lacks(true)) {
    const cause = isBank ? 'This bank has no kit for its drums.' : 'Its drums need an SF2 or SF3 bank.';
    return `${has(false) ? 'played' : 'silent'} on ${name}. ${cause}`;
  }
  if (has(false) && lacks(false)) {
    return `${has(true) ? 'played' : 'silent'} on ${name}. This bank has only drums, and nothing for the other instruments.`;
  }
  return `played on ${name}.`;
}
