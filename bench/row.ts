/** One line of the benchmark's table. */
export interface Row {
  work: string;
  target: string;
  /** The one figure that the row is about. */
  result: string;
  /** The figures behind it, and those of other libraries. */
  details?: string;
  met: boolean;
}

/** To two significant digits, since a third would differ from run to run. Give 1 for what varies more. */
export function rounded(value: number, digits = 2): string {
  return value.toLocaleString('en', {maximumSignificantDigits: digits});
}

/** To a tenth, which is as steady as a ratio near 1 gets. A very small or a large one keeps its first digit. */
export function times(ratio: number): string {
  return `${ratio < 0.1 || ratio >= 3 ? rounded(ratio, 1) : ratio.toFixed(1)}×`;
}

export function kilobytes(size: number): string {
  return `${size.toFixed(1)} kB`;
}

/**
 * The library's time as a multiple of its first rival's.
 * @param rivals The milliseconds of each, by name.
 */
export function timeRow(work: string, limit: number, ours: number, rivals: Record<string, number>): Row {
  const [[rival, theirs]] = Object.entries(rivals);
  const others = Object.entries(rivals).map(([name, ms]) => `${name} ${rounded(ms)} ms`);
  return {
    work: `${work}, against ${rival}`,
    target: `≤ ${limit}×`,
    result: times(ours / theirs),
    details: `${rounded(ours)} ms; ${others.join(', ')}`,
    met: ours <= limit * theirs,
  };
}
