import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areAdjacent, buildGraph, NONE, neighbors } from '../core/graph/graph.ts';
import { LATTICES } from '../core/graph/lattice.ts';
import { neighborsIn } from './figure/contacts.ts';
import { between, clipSegment, distance } from './geometry.ts';
import { layoutOf, positionOf } from './layout.ts';
import { emptyGrid, pathGraph } from './testing/pictures.ts';
import { TILINGS } from './tiling.ts';

describe.each(LATTICES)('the %s lattice', (lattice) => {
  const grid = emptyGrid(lattice, 9, 8);
  const graph = buildGraph(grid);
  const layout = layoutOf(grid);
  const vertices = [...grid.roles.keys()];
  const at = (vertex) => positionOf(layout, vertex);
  const cornersOf = (v) =>
    TILINGS[lattice]
      .sides(v % 9, Math.floor(v / 9))
      .map(([x, y]) => ({ x: at(v).x + x, y: at(v).y + y }));

  it('makes two cells share a side exactly when the graph joins them', () => {
    for (const u of vertices) {
      for (const v of vertices.slice(u + 1)) {
        const shared = cornersOf(u).filter((a) => cornersOf(v).some((b) => distance(a, b) < 1e-9));
        expect(shared.length === 2).toBe(areAdjacent(graph, u, v));
      }
      expect(neighborsIn(grid, u).sort((a, b) => a - b)).toEqual([...neighbors(graph, u)]);
    }
  });

  it('has bounds that touch the outermost corners', () => {
    const [xs, ys] = ['x', 'y'].map((axis) =>
      vertices.flatMap(cornersOf).map((corner) => corner[axis]),
    );
    expect(layout.bounds.left).toBeCloseTo(Math.min(...xs));
    expect(layout.bounds.top).toBeCloseTo(Math.min(...ys));
    expect(layout.bounds.right).toBeCloseTo(Math.max(...xs));
    expect(layout.bounds.bottom).toBeCloseTo(Math.max(...ys));
  });

  it('picks a cell right up to its corners, and nothing outside', () => {
    for (const v of vertices) {
      for (const corner of cornersOf(v))
        expect(layout.vertexAt(between(at(v), corner, 0.99))).toBe(v);
    }
    expect(layout.vertexAt({ x: -0.01, y: 2 })).toBe(NONE);
    expect(layout.vertexAt({ x: 2, y: layout.bounds.bottom + 0.01 })).toBe(NONE);
  });

  it('leaves no gap in a stroke, however fast', () => {
    const inner = fc.constantFrom(
      ...vertices.filter((v) => v % 9 > 1 && v % 9 < 7 && v > 9 && v < 63),
    );
    const property = fc.property(inner, inner, (from, to) => {
      const cells = layout.verticesAlong(at(from), at(to));
      expect([cells[0], cells.at(-1)]).toEqual([from, to]);
      expect(cells.slice(1).every((cell, i) => areAdjacent(graph, cells[i], cell))).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('fills a rectangle from either corner, and cuts it at the border', () => {
    expect(layout.verticesInRectangle(at(21), at(10))).toEqual([10, 11, 12, 19, 20, 21]);
    expect(layout.verticesInRectangle({ x: -9, y: -9 }, at(10))).toEqual([0, 1, 9, 10]);
    expect(layout.verticesInRectangle({ x: -9, y: -9 }, { x: -3, y: 4 })).toEqual([]);
  });
});

describe('a graph', () => {
  it('has a unit that follows the scale of its positions', () => {
    for (const scale of [1e-6, 1, 1e6]) {
      expect(layoutOf(pathGraph([...'abcd'], { scale })).unit / scale).toBeCloseTo(Math.SQRT2);
    }
  });

  it.each([[[]], [[3, 4]], [[1, 1, 1, 1]], [[Number.NaN, Number.NaN, 0, 0]]])(
    'has room around the positions %j',
    (positions) => {
      const { bounds } = layoutOf({ ...pathGraph(['a']), positions: Float64Array.from(positions) });
      expect(bounds.right - bounds.left).toBeGreaterThan(0);
      expect(bounds.bottom - bounds.top).toBeGreaterThan(0);
    },
  );

  it('gives the vertices along a stroke in its order', () => {
    const layout = layoutOf(pathGraph([...'abcde']));
    expect(layout.verticesAlong({ x: 5, y: 0 }, { x: -1, y: 0 }, 0.3)).toEqual([4, 2, 0]);
    expect(layout.verticesInRectangle({ x: 0.5, y: 2 }, { x: 3.5, y: 0.5 })).toEqual([1, 3]);
  });
});

it('cuts a segment to a box', () => {
  const box = { left: 0, top: 0, right: 10, bottom: 10 };
  expect(clipSegment({ x: -10, y: 5 }, { x: 30, y: 5 }, box)).toEqual([
    { x: 0, y: 5 },
    { x: 10, y: 5 },
  ]);
  expect(clipSegment({ x: -5, y: 2 }, { x: 2, y: -5 }, box)).toBeUndefined();
});
