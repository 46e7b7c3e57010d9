import type {Seconds} from 'ngx-audio-graph';
import type {MidiLyric, MidiNote, MidiSong, MidiTrack} from './song';

/** How many of these, which are in order, have come by a time. */
function countBy(items: readonly {readonly time: Seconds}[], time: Seconds): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].time > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function lyricAt({lyrics}: MidiSong, time: Seconds): MidiLyric | undefined {
  return lyrics[countBy(lyrics, time) - 1];
}

/** Gives the notes whose keys are down at any time, oldest first, without going through the whole song. */
export function noteFinder(tracks: readonly MidiTrack[]): (time: Seconds) => MidiNote[] {
  const notes = tracks.flatMap((track) => track.notes).sort((a, b) => a.time - b.time);
  let latest = 0;
  // For each note, when it and all before it have ended.
  const ends = notes.map(({time, duration}) => ({time: (latest = Math.max(latest, time + duration))}));
  return (time) =>
    notes.slice(countBy(ends, time), countBy(notes, time)).filter((note) => note.time + note.duration > time);
}
