import { NONE } from '../../core/graph/graph.ts';
import type { GridScenario } from '../../core/graph/scenario.ts';
import { cellNumber, TILINGS } from '../tiling.ts';
import { Path, pathFor, type Shape } from './shapes.ts';
import type { View } from './view.ts';

/** Sets of a grid's cells. */
export interface Patches {
  /** Ascending. */
  readonly vertices: readonly number[];
  /** Vertices with one label belong together. NONE is outside. */
  labelOf(vertex: number): number;
}

/** The width of a blob, in cells. */
export const BLOB = 0.92;

/** One path for the cells of each key. Cells whose key is undefined are left out. */
export function cellPaths<K>(
  view: View,
  vertices: readonly number[],
  keyOf: (vertex: number) => K | undefined,
): Map<K, Path> {
  const { width, lattice } = view.scene.scenario as GridScenario;
  const paths = new Map<K, Path>();
  const { cell } = view;
  for (let i = 0; i < vertices.length; i++) {
    const first = vertices[i];
    const key = keyOf(first);
    if (key === undefined) continue;
    // A row's run of like cells is one polygon.
    let last = first;
    while (vertices[i + 1] === last + 1 && (last + 1) % width > 0 && keyOf(last + 1) === key) {
      last = vertices[++i];
    }
    if (lattice !== 'square') addRun(view, pathFor(paths, key), first, last);
    else {
      pathFor(paths, key).rectangle({
        left: view.snap(view.x(first) - cell / 2),
        top: view.snap(view.y(first) - cell / 2),
        right: view.snap(view.x(last) + cell / 2),
        bottom: view.snap(view.y(first) + cell / 2),
      });
    }
  }
  return paths;
}

/** Along the upper corners of the cells, and back along the lower ones. */
function addRun(view: View, path: Path, first: number, last: number): void {
  const { width, lattice } = view.scene.scenario as GridScenario;
  const upper = [];
  const lower = [];
  for (let v = first; v <= last; v++) {
    const center = view.at(v);
    const sides = TILINGS[lattice].sides(v % width, Math.floor(v / width));
    const corners = sides.map(([x, y]) => ({
      x: center.x + x * view.cell,
      y: center.y + y * view.cell,
    }));
    upper.push(...corners.filter(({ y }) => y < center.y));
    lower.push(...corners.filter(({ y }) => y > center.y).reverse());
  }
  path.polyline([...upper, ...lower.reverse()]).close();
}

/** The sides of a grid's cells at which the label changes, each once, for a line of `width`. */
export function borders(view: View, { vertices, labelOf }: Patches, width: number): Path {
  const grid = view.scene.scenario as GridScenario;
  const tiling = TILINGS[grid.lattice];
  const place = grid.lattice === 'square' ? crisp(view, width) : (pixels: number): number => pixels;
  const path = new Path();
  const { cell } = view;
  for (const vertex of vertices) {
    const label = labelOf(vertex);
    if (label === NONE) continue;
    const column = vertex % grid.width;
    const row = (vertex - column) / grid.width;
    const sides = tiling.sides(column, row);
    for (let i = 0; i < sides.length; i++) {
      const side = sides[i];
      const across = cellNumber(grid, column + side[2], row + side[3]);
      if (across !== NONE && labelOf(across) >= label) continue;
      const next = sides[(i + 1) % sides.length];
      const x = view.x(vertex);
      const y = view.y(vertex);
      path.moveTo(place(x + side[0] * cell), place(y + side[1] * cell));
      path.lineTo(place(x + next[0] * cell), place(y + next[1] * cell));
    }
  }
  return path;
}

/** A line whose width is a whole number of device pixels, at least one. */
export function crispWidth(view: View, width: number): number {
  return Math.max(1 / view.ratio, view.snap(width));
}

/** Where to center a straight line of `width` so that it fills whole device pixels. */
export function crisp(view: View, width: number): (pixels: number) => number {
  const shift = (Math.round(width * view.ratio) % 2) / 2 / view.ratio;
  return (pixels) => view.snap(pixels) + shift;
}

export function outlined(view: View, patches: Patches, stroke: string, weight: number): Shape {
  const width = crispWidth(view, weight);
  return { path: borders(view, patches, width), stroke, width };
}

/** A set of a graph's vertices as dots and edges, to be stroked `BLOB` wide. */
export function blob(view: View, members: ReadonlySet<number>): Path {
  const { scenario } = view.scene;
  const path = new Path();
  for (const vertex of members) path.dot(view.at(vertex));
  if (scenario.kind !== 'graph' || members.size < 2 || view.coarse) return path;
  for (const edge of view.edges) {
    const u = scenario.edges[2 * edge];
    const v = scenario.edges[2 * edge + 1];
    if (members.has(u) && members.has(v)) path.line(view.at(u), view.at(v));
  }
  return path;
}
