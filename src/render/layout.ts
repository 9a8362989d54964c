import { NONE } from '../core/graph/graph.ts';
import type { GridShape } from '../core/graph/lattice.ts';
import type { GraphScenario, Scenario } from '../core/graph/scenario.ts';
import {
  type Box,
  between,
  boxOf,
  clamp,
  distance,
  distanceToSegment,
  grow,
  holds,
  type Point,
} from './geometry.ts';
import { cellNumber, cellUnder, TILINGS } from './tiling.ts';

/**
 * Where the vertices lie in the world, y downwards. On a grid, joined cells are 1 apart and the
 * top left corner is the origin. On a graph, the world is that of the scenario's positions.
 */
export interface Layout {
  readonly isGrid: boolean;
  readonly bounds: Box;
  /** The room that a typical vertex has. */
  readonly unit: number;
  x(vertex: number): number;
  y(vertex: number): number;
  /** The cell under a point, or a graph's nearest vertex within `radius`. NONE if there is none. */
  vertexAt(point: Point, radius?: number): number;
  /** What a stroke from `a` to `b` passes, in order. On a grid each is joined to the one before. */
  verticesAlong(a: Point, b: Point, radius?: number): number[];
  /** On a grid, the columns and rows from the cell under `a` to that under `b`. */
  verticesInRectangle(a: Point, b: Point): number[];
}

const layouts = new WeakMap<Scenario, Layout>();

export function layoutOf(scenario: Scenario): Layout {
  const layout =
    layouts.get(scenario) ??
    (scenario.kind === 'grid' ? gridLayout(scenario) : graphLayout(scenario));
  layouts.set(scenario, layout);
  return layout;
}

export function positionOf(layout: Layout, vertex: number): Point {
  return { x: layout.x(vertex), y: layout.y(vertex) };
}

/** The index of the graph's nearest edge within `radius`, or NONE. */
export function edgeNear(scenario: GraphScenario, point: Point, radius: number): number {
  const layout = layoutOf(scenario);
  const { edges } = scenario;
  let best = NONE;
  let least = radius;
  for (let i = 0; i < edges.length; i += 2) {
    const a = positionOf(layout, edges[i]);
    const b = positionOf(layout, edges[i + 1]);
    if (!holds(grow(boxOf(a, b), least), point.x, point.y)) continue;
    const gap = distanceToSegment(point, a, b);
    if (gap <= least) [least, best] = [gap, i / 2];
  }
  return best;
}

function gridLayout(grid: GridShape): Layout {
  const { width, height } = grid;
  const tiling = TILINGS[grid.lattice];
  const right = width * tiling.pitchX + tiling.extraX;
  const bottom = height * tiling.pitchY + tiling.extraY;
  return {
    isGrid: true,
    bounds: { left: 0, top: 0, right, bottom },
    unit: 1,
    x: (vertex) => tiling.centerX(vertex % width, (vertex / width) | 0),
    y: (vertex) => tiling.centerY(vertex % width, (vertex / width) | 0),
    vertexAt: (point) => cellNumber(grid, ...cellUnder(tiling, point.x, point.y)),
    verticesAlong: (a, b) => cellsAlong(grid, a, b),
    verticesInRectangle(a, b) {
      const [first, last] = [a, b].map((point) => {
        const [x, y] = cellUnder(tiling, point.x, point.y);
        return { x, y };
      });
      const box = boxOf(first, last);
      const cells: number[] = [];
      for (let y = Math.max(0, box.top); y <= Math.min(height - 1, box.bottom); y++) {
        for (let x = Math.max(0, box.left); x <= Math.min(width - 1, box.right); x++) {
          cells.push(y * width + x);
        }
      }
      return cells;
    },
  };
}

/** Crosses one side at a time, so that a stroke through a corner leaves no gap either. */
function cellsAlong(grid: GridShape, a: Point, b: Point): number[] {
  const tiling = TILINGS[grid.lattice];
  let [x, y] = cellUnder(tiling, a.x, a.y);
  const cells = [cellNumber(grid, x, y)];
  const samples = Math.ceil(distance(a, b) * 4);
  for (let i = 1; i <= samples; i++) {
    const point = between(a, b, i / samples);
    const [toX, toY] = cellUnder(tiling, point.x, point.y);
    const goal = { x: tiling.centerX(toX, toY), y: tiling.centerY(toX, toY) };
    const gap = ([cx, cy]: number[]): number =>
      distance(goal, { x: tiling.centerX(cx, cy), y: tiling.centerY(cx, cy) });
    while (x !== toX || y !== toY) {
      const around = tiling.sides(x, y).map(([, , columns, rows]) => [x + columns, y + rows]);
      [x, y] = around.reduce((best, cell) => (gap(cell) < gap(best) ? cell : best));
      cells.push(cellNumber(grid, x, y));
    }
  }
  return [...new Set(cells)].filter((cell) => cell !== NONE);
}

/** The unit of a graph with too few vertices to tell, and the room around an empty one. */
const DEFAULT_UNIT = 60;
const BLANK: Box = { left: 0, top: 0, right: 10 * DEFAULT_UNIT, bottom: 7 * DEFAULT_UNIT };

function graphLayout(scenario: GraphScenario): Layout {
  const positions = completed(scenario.positions);
  const count = positions.length / 2;
  const x = (vertex: number): number => positions[2 * vertex];
  const y = (vertex: number): number => positions[2 * vertex + 1];
  const unit = typicalSpacing(positions);
  const where = (test: (vertex: number) => boolean): number[] => {
    const found: number[] = [];
    for (let v = 0; v < count; v++) if (test(v)) found.push(v);
    return found;
  };
  const verticesAlong = (a: Point, b: Point, radius = unit / 2): number[] => {
    const box = grow(boxOf(a, b), radius);
    const at = (v: number): Point => ({ x: x(v), y: y(v) });
    return where((v) => holds(box, x(v), y(v)) && distanceToSegment(at(v), a, b) <= radius).sort(
      (u, v) => distance(a, at(u)) - distance(a, at(v)),
    );
  };
  return {
    isGrid: false,
    bounds: count === 0 ? BLANK : grow(extentOf(positions), unit / 2),
    unit,
    x,
    y,
    vertexAt: (point, radius) => verticesAlong(point, point, radius)[0] ?? NONE,
    verticesAlong,
    verticesInRectangle(a, b) {
      const box = boxOf(a, b);
      return where((v) => holds(box, x(v), y(v)));
    },
  };
}

/** Vertices with no position yet wait on a spiral until the graph is laid out. */
function completed(positions: Float64Array): Float64Array {
  let result = positions;
  for (let i = 0; i < positions.length; i += 2) {
    if (Number.isFinite(positions[i] + positions[i + 1])) continue;
    if (result === positions) result = positions.slice();
    const radius = DEFAULT_UNIT * Math.sqrt(i / 2 + 0.5);
    result[i] = radius * Math.cos(i * 1.2);
    result[i + 1] = radius * Math.sin(i * 1.2);
  }
  return result;
}

function extentOf(positions: Float64Array): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i += 2) {
    left = Math.min(left, positions[i]);
    right = Math.max(right, positions[i]);
    top = Math.min(top, positions[i + 1]);
    bottom = Math.max(bottom, positions[i + 1]);
  }
  return { left, top, right, bottom };
}

/** The lower third of the distances to a nearest neighbor, from a sample that costs a few ms. */
function typicalSpacing(positions: Float64Array): number {
  const count = positions.length / 2;
  const samples = Math.min(count, clamp(Math.floor(2e6 / count), 9, 200));
  const gaps: number[] = [];
  for (let sample = 0; sample < samples; sample++) {
    const from = 2 * Math.floor(((sample + 0.5) * count) / samples);
    let least = Infinity;
    for (let i = 0; i < positions.length; i += 2) {
      const dx = positions[i] - positions[from];
      const dy = positions[i + 1] - positions[from + 1];
      const squared = dx * dx + dy * dy;
      if (squared > 0 && squared < least) least = squared;
    }
    if (least < Infinity) gaps.push(Math.sqrt(least));
  }
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 3)] ?? DEFAULT_UNIT;
}
