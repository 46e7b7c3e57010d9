export const PAD_COLORS = {
  coral: '#f2726b',
  orange: '#f59e4c',
  yellow: '#e8c547',
  green: '#6cc979',
  teal: '#3ec9b8',
  blue: '#5aa9f5',
  violet: '#a08cf7',
  pink: '#ec7fc0',
  grey: '#9aa4b2',
} as const;

/** A colour for the nth pad of a bank, so that neighbours differ. */
export function colorAt(index: number): string {
  const colors = Object.values(PAD_COLORS).slice(0, -1);
  return colors[index % colors.length];
}
