import fc from 'fast-check';
import {BOX_WIDTH, layOut} from './layout';

const graphs = fc.array(fc.integer({min: 32, max: 150}), {minLength: 1, maxLength: 12}).chain((heights) => {
  const index = fc.nat(heights.length - 1);
  const order = fc.shuffledSubarray([...heights.keys()], {minLength: heights.length});
  return fc.tuple(fc.array(fc.tuple(index, index), {maxLength: 24}), order).map(([pairs, order]) => ({
    heights,
    edges: pairs
      .filter(([a, b]) => a !== b)
      .map((pair) => ({upper: order[Math.min(...pair)], lower: order[Math.max(...pair)]})),
  }));
});

function forAnyGraph(check) {
  const property = fc.property(graphs, ({heights, edges}) => {
    const layout = layOut(heights, edges);
    const boxes = layout.corners.map(({x, y}, at) => ({
      left: x,
      right: x + BOX_WIDTH,
      top: y,
      bottom: y + heights[at],
    }));
    check({...layout, boxes, edges});
  });
  fc.assert(property, {seed: 7, numRuns: 100});
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

describe("the inspector's layout", () => {
  it('keeps boxes apart and inside the picture', () =>
    forAnyGraph(({boxes, width, height}) => {
      expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
      expect(boxes.every((box) => box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height)).toBe(
        true,
      );
    }));

  it('leads each wire from the bottom of one box to the top of the other, and through none', () =>
    forAnyGraph(({boxes, edges, routes}) =>
      routes.forEach((points, index) => {
        const [upper, lower] = [boxes[edges[index].upper], boxes[edges[index].lower]];
        const [first, last] = [points[0], points.at(-1)];
        expect([first.y, last.y]).toEqual([upper.bottom, lower.top]);
        expect(first.x > upper.left && first.x < upper.right && last.x > lower.left && last.x < lower.right).toBe(true);
        const stretches = points.slice(1).map(({x, y}, at) => {
          const from = points[at];
          return {left: Math.min(from.x, x), right: Math.max(from.x, x), top: from.y, bottom: y};
        });
        expect(stretches.some((stretch) => boxes.some((box) => overlap(stretch, box)))).toBe(false);
      }),
    ));

  it('draws nothing in no room', () => {
    expect(layOut([], [])).toMatchObject({height: 0, corners: [], routes: []});
  });
});
