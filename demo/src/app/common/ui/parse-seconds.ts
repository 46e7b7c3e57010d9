const TIME = /^(?:(?:(\d+):)?(\d+):(?=[0-5]?\d(?!\d)))?(\d+(?:[.,]\d*)?|[.,]\d+)\s*s?$/;

/** Reads "2.5", "2,5 s", "1:02.5" or "1:00:02". Anything else is NaN. */
export function parseSeconds(text: string): number {
  const [, hours = 0, minutes = 0, seconds] = TIME.exec(text.trim()) ?? [];
  return 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds?.replace(',', '.'));
}
