const MEGABYTE = 1024 * 1024;

export interface Limits {
  fileBytes: number;
  unpackedBytes: number;
  pads: number;
}

export const LIMITS: Limits = {fileBytes: 500 * MEGABYTE, unpackedBytes: 2048 * MEGABYTE, pads: 5000};

/** Files longer than this stream instead of being decoded: a minute of stereo already takes 23 MB. */
export const STREAM_AFTER_SECONDS = 60;

/** How many pads are drawn at a time, so that a huge bank opens as fast as a small one. */
export const PADS_AT_A_TIME = 60;

export const TOO_MANY_PADS = `A board holds at most ${LIMITS.pads.toLocaleString('en')} pads.`;

export function formatBytes(bytes: number): string {
  const units = ['bytes', 'kB', 'MB', 'GB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
