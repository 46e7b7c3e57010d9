import {checkRegion} from './region';
import type {WaveformMarker, WaveformRegion} from './types';

/** More would hold up the page, and could not be told apart. */
const MOST = 2000;

/** @throws If it is no list, or too long. */
function checkList<T>(list: readonly T[]): readonly T[] {
  if (!Array.isArray(list) || list.length > MOST) throw new Error(`Give it a list of at most ${MOST}.`);
  return list;
}

/** @throws If the value is wrong. */
export function checkRegions(regions: readonly WaveformRegion[]): readonly WaveformRegion[] {
  return checkList(regions).map(checkRegion);
}

/** @throws If the value is wrong. */
export function checkMarkers(markers: readonly WaveformMarker[]): readonly WaveformMarker[] {
  if (checkList(markers).every((marker) => marker?.time >= 0)) return markers;
  throw new Error('Use {time, label} in seconds, with 0 ≤ time.');
}

export function markersOfChapters(track: unknown): readonly WaveformMarker[] {
  const {chapters} = (track ?? {}) as {chapters?: {start: number; title?: string}[]};
  const given = Array.isArray(chapters) ? chapters.filter((chapter) => chapter?.start >= 0).slice(0, MOST) : [];
  return given.map(({start, title}) => ({time: start, label: title}));
}
