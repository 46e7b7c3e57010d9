/** How many places an arrow key moves in a grid, with the columns that it has on this screen. 0 for any other key. */
export function arrowStep({key}: KeyboardEvent, grid: Element): number {
  if (key === 'ArrowLeft' || key === 'ArrowRight') return key === 'ArrowLeft' ? -1 : 1;
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return 0;
  const columns = getComputedStyle(grid).gridTemplateColumns.split(' ').length;
  return key === 'ArrowUp' ? -columns : columns;
}
