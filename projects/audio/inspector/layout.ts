// Puts boxes in rows, so that signal flows downwards, and routes wires between the boxes.

export const BOX_WIDTH = 148;
const LANE_WIDTH = 4;
const COLUMN_GAP = 12;
const ROW_GAP = 40;
/** Room for the arrowheads of the outermost wires. */
const MARGIN = 4;

/** Joins two boxes, by index. The edges form no loop, and none joins a box to itself. */
export interface Edge {
  readonly upper: number;
  readonly lower: number;
}

export interface Coordinates {
  readonly x: number;
  readonly y: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The top left corner of each box. */
  readonly corners: readonly Coordinates[];
  /** The points of each edge, from the top. It moves sideways only in the gaps between rows. */
  readonly routes: readonly (readonly Coordinates[])[];
}

/** A box, or a lane that keeps room for a wire through a row. */
interface Cell {
  readonly width: number;
  readonly height: number;
  readonly above: Cell[];
  readonly below: Cell[];
  row: number;
  centre: number;
}

const cellOf = (width: number, height: number, row = 0): Cell => ({
  width,
  height,
  row,
  above: [],
  below: [],
  centre: 0,
});
const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function assignRows(boxes: readonly Cell[], edges: readonly Edge[]): void {
  for (let moved = true; moved;) {
    moved = false;
    for (const {upper, lower} of edges) {
      if (boxes[lower].row > boxes[upper].row) continue;
      boxes[lower].row = boxes[upper].row + 1;
      moved = true;
    }
  }
  // A source stands just above the first thing that it feeds.
  boxes.forEach((box, index) => {
    const fed = edges.filter(({upper}) => upper === index).map(({lower}) => boxes[lower].row);
    if (!box.row && fed.length) box.row = Math.min(...fed) - 1;
  });
}

/** Orders a row by where its signals come from, so that few wires cross. */
function placeRow(cells: readonly Cell[]): void {
  const fed = cells
    .filter(({above}) => above.length)
    .map((cell) => ({cell, ideal: mean(cell.above.map(({centre}) => centre))}))
    .sort((a, b) => a.ideal - b.ideal);
  let right = 0;
  const ordered = [...fed.map(({cell}) => cell), ...cells.filter(({above}) => !above.length)];
  for (const cell of ordered) {
    cell.centre = right + cell.width / 2;
    right += cell.width + COLUMN_GAP;
  }
  // Rows are kept tight and centred, which makes the narrowest picture.
  for (const cell of cells) cell.centre -= (right - COLUMN_GAP) / 2;
}

/** Where along a cell's top or bottom the wire to a neighbour meets it. */
function portOf(cell: Cell, neighbours: readonly Cell[], index: number): number {
  const {centre} = neighbours[index];
  const before = neighbours.filter((other, at) => other.centre < centre || (other.centre === centre && at < index));
  return cell.centre + cell.width * ((before.length + 0.5) / neighbours.length - 0.5) * 0.8;
}

export function layOut(heights: readonly number[], edges: readonly Edge[]): Layout {
  const boxes = heights.map((height) => cellOf(BOX_WIDTH, height));
  assignRows(boxes, edges);

  const rows: Cell[][] = [];
  const add = (cell: Cell): Cell => ((rows[cell.row] ??= []).push(cell), cell);
  boxes.forEach(add);
  const chains = edges.map(({upper, lower}) => {
    const [first, last] = [boxes[upper], boxes[lower]];
    const lanes = Array.from({length: last.row - first.row - 1}, (_, at) =>
      add(cellOf(LANE_WIDTH, 0, first.row + at + 1)),
    );
    const chain = [first, ...lanes, last];
    return chain.slice(1).map((to, at) => {
      const from = chain[at];
      return {from, to, outlet: from.below.push(to) - 1, inlet: to.above.push(from) - 1};
    });
  });
  rows.forEach(placeRow);

  const tops = [MARGIN];
  rows.forEach((row, at) => tops.push(tops[at] + Math.max(...row.map(({height}) => height)) + ROW_GAP));
  const middle = rows.flat().reduce((most, {centre, width}) => Math.max(most, centre + width / 2), 0) + MARGIN;
  return {
    width: 2 * middle,
    height: Math.max(0, tops[rows.length] - ROW_GAP + MARGIN),
    corners: boxes.map(({centre, row}) => ({x: middle + centre - BOX_WIDTH / 2, y: tops[row]})),
    routes: chains.map((steps) => {
      const points = steps.flatMap(({from, to, outlet, inlet}) => [
        {x: middle + portOf(from, from.below, outlet), y: tops[to.row] - ROW_GAP},
        {x: middle + portOf(to, to.above, inlet), y: tops[to.row]},
      ]);
      const [{from}] = steps;
      return [{x: points[0].x, y: tops[from.row] + from.height}, ...points];
    }),
  };
}
