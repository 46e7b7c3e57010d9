import type {AudioSource, Seconds} from 'ngx-audio-graph';

/** A part of a track, which lasts until the next one starts. */
export interface Chapter {
  readonly start: Seconds;
  readonly title?: string;
}

/** What the system's media controls show. */
export interface MediaInfo {
  readonly title?: string;
  readonly artist?: string;
  readonly album?: string;
  /** The URL of a picture, or pictures of several sizes. */
  readonly artwork?: string | readonly MediaImage[];
  readonly chapters?: readonly Chapter[];
}

export interface Track extends MediaInfo {
  readonly source: AudioSource;
  /** What `<wa-waveform>` draws: one magnitude from 0 to 1 for each equal slice of the track. */
  readonly peaks?: ArrayLike<number>;
}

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
