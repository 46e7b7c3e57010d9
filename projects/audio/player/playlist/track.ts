import type {AudioSource, Seconds} from 'ngx-audio-graph';

/** A part of a track, which lasts until the next one starts. */
export interface Chapter {
  /** Counted from the start of the track. Chapters may be listed in any order. */
  readonly start: Seconds;
  /** Shown on the chapter's marker in a waveform, and in the system's controls. */
  readonly title?: string;
}

/** What the system's media controls show. */
export interface MediaInfo {
  /** The name of the track or the episode. */
  readonly title?: string;
  /** The performer or the author. */
  readonly artist?: string;
  /** The album, or the show that an episode belongs to. */
  readonly album?: string;
  /** The URL of a picture, or pictures of several sizes. */
  readonly artwork?: string | readonly MediaImage[];
  /**
   * A playlist moves between them, and `wa-waveform` marks them. `waMediaSession` gives them to the lock screen, where
   * the browser takes chapters.
   */
  readonly chapters?: readonly Chapter[];
}

/** A file in a playlist, with what is shown about it. */
export interface Track extends MediaInfo {
  /** The file, or a list of alternatives. It is streamed, so another origin must allow CORS. */
  readonly source: AudioSource;
  /** What `wa-waveform` draws: one magnitude from 0 to 1 for each equal slice of the track, as `peaksOf` gives. */
  readonly peaks?: ArrayLike<number>;
}

/** An item of `waPlaylist`: a track, or only its source. */
export type PlaylistItem = AudioSource | Track;

/** One place in a playlist. It lasts through edits of the list, and tells apart two items that are equal. */
export interface PlaylistEntry {
  item: PlaylistItem;
}

export function toTrack(item: PlaylistItem): Track {
  const isTrack = typeof item === 'object' && !!item && ('source' in item || item.constructor === Object);
  return isTrack ? (item as Track) : {source: item as AudioSource};
}

/** In order of time, and without any that has no start. A feed may give them in any way. */
export function chaptersOf(info?: MediaInfo): readonly Chapter[] {
  const given: readonly Chapter[] = Array.isArray(info?.chapters) ? info.chapters : [];
  return given
    .filter((chapter) => Number.isFinite(chapter?.start) && chapter.start >= 0)
    .sort((a, b) => a.start - b.start);
}
