import { NONE } from '../core/graph/graph.ts';
import type { GraphScenario, Scenario } from '../core/graph/scenario.ts';
import { type Box, boxOf, distanceToSegment, grow, holds, type Point } from './geometry.ts';
import { GraphLayout } from './graph-layout.ts';
import { GridLayout } from './grid-layout.ts';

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

const layouts = new WeakMap<object, Layout>();

export function layoutOf(scenario: Scenario): Layout {
  const key = scenario.kind === 'grid' ? scenario : scenario.positions;
  const known = layouts.get(key);
  if (known) return known;
  const layout =
    scenario.kind === 'grid' ? new GridLayout(scenario) : new GraphLayout(scenario.positions);
  layouts.set(key, layout);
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
