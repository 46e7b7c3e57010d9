import type {Seconds} from 'ngx-audio-graph';

/** A range may start a little after the time that it was fetched for. */
const RANGE_SLACK: Seconds = 0.1;

/** The end of the range that holds this time, if one does. */
export function endOfRangeAt(ranges: TimeRanges, time: Seconds): Seconds | undefined {
  for (let index = 0; index < ranges.length; index++) {
    if (ranges.start(index) <= time + RANGE_SLACK && time <= ranges.end(index)) return ranges.end(index);
  }
  return undefined;
}
