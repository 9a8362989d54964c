import { NONE } from '../core/graph/graph.ts';
import {
  type Box,
  boxOf,
  clamp,
  distance,
  distanceToSegment,
  grow,
  holds,
  type Point,
} from './geometry.ts';

/** The unit of a graph with too few vertices to tell, and the room around an empty one. */
const DEFAULT_UNIT = 60;
const BLANK: Box = { left: 0, top: 0, right: 10 * DEFAULT_UNIT, bottom: 7 * DEFAULT_UNIT };

export class GraphLayout {
  readonly isGrid = false;
  readonly unit: number;
  readonly bounds: Box;
  private readonly positions: Float64Array;

  constructor(positions: Float64Array) {
    this.positions = completed(positions);
    this.unit = typicalSpacing(this.positions);
    this.bounds = positions.length === 0 ? BLANK : grow(extentOf(this.positions), this.unit / 2);
  }

  x(vertex: number): number {
    return this.positions[2 * vertex];
  }

  y(vertex: number): number {
    return this.positions[2 * vertex + 1];
  }

  vertexAt(point: Point, radius?: number): number {
    return this.verticesAlong(point, point, radius)[0] ?? NONE;
  }

  verticesAlong(a: Point, b: Point, radius = this.unit / 2): number[] {
    const at = (vertex: number): Point => ({ x: this.x(vertex), y: this.y(vertex) });
    return this.verticesIn(grow(boxOf(a, b), radius))
      .filter((vertex) => distanceToSegment(at(vertex), a, b) <= radius)
      .sort((u, v) => distance(a, at(u)) - distance(a, at(v)));
  }

  verticesInRectangle(a: Point, b: Point): number[] {
    return this.verticesIn(boxOf(a, b));
  }

  private verticesIn(box: Box): number[] {
    const found: number[] = [];
    for (let v = 0; 2 * v < this.positions.length; v++) {
      if (holds(box, this.x(v), this.y(v))) found.push(v);
    }
    return found;
  }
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
