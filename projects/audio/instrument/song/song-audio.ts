import type {Seconds} from 'ngx-audio-graph';
import type {SegmentPlan, SegmentSource, VoiceAudio} from 'ngx-audio-graph/internal';
import type {Patches} from '../sf2/patch';
import {arrange, type Program} from './arrange';
import {type Banks, loadProgram} from './load-programs';
import type {SongFile} from './song';
import {type LoadedSong, SongSource} from './song-source';

/** A song with its instruments. Each segment of its voice plays from its own position, with channels of its own. */
export class SongAudio implements VoiceAudio {
  readonly duration: Seconds;
  /** Its last notes ring on past its duration, so it tells of its end itself. */
  readonly isGrowing = true;
  readonly needsExactStart = true;

  constructor(private readonly song: LoadedSong) {
    this.duration = song.arrangement.duration;
  }

  play(plan: SegmentPlan): SegmentSource {
    return new SongSource(this.song, plan);
  }
}

/** Loads the instruments that a song uses. Rejects with an `AudioLoadError`. */
export async function openSong(
  file: SongFile,
  banks: Banks,
  {host, mix}: Pick<LoadedSong, 'host' | 'mix'>,
  signal: AbortSignal,
  onProgress: (part: number) => void,
): Promise<SongAudio> {
  const arrangement = arrange(file);
  const {programs} = arrangement;
  const patches = new Map<Program, Patches | undefined>();
  const load = async (program: Program): Promise<void> => {
    patches.set(program, await loadProgram(program, banks, signal));
    onProgress(patches.size / programs.length);
  };
  // Files are fetched side by side. A bank's presets load in turn, which keeps the page responsive.
  if (typeof banks === 'function') await Promise.all(programs.map(load));
  else for (const program of programs) await load(program);
  return new SongAudio({arrangement, patches, host, mix});
}
