const MEGABYTE = 1024 * 1024;

export const LIMITS = {fileBytes: 500 * MEGABYTE, pads: 5000};

/** How many pads are drawn at a time, so that a huge bank opens as fast as a small one. */
export const PADS_AT_A_TIME = 60;

export const TOO_MANY_PADS = `A board holds at most ${LIMITS.pads.toLocaleString('en')} pads.`;

export function formatBytes(bytes: number): string {
  const units = ['bytes', 'kB', 'MB', 'GB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}

export function refuseOversized(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new Error(`At ${formatBytes(bytes)}, it is over the limit of ${formatBytes(LIMITS.fileBytes)} a file.`);
}
