/** How many places an arrow key moves in a grid, with the columns that it has on this screen. 0 for any other key. */
export function arrowStep({key}: KeyboardEvent, grid: Element): number {
  // Before the layout is asked for, which must not hold up a pad's key.
  if (!key.startsWith('Arrow')) return 0;
  const columns = getComputedStyle(grid).gridTemplateColumns.split(' ').length;
  return {ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns}[key] ?? 0;
}
