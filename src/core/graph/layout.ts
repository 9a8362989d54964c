import { seededRandom } from '../random.ts';
import { components } from './distances.ts';
import { buildGraph, type Graph, neighbors } from './graph.ts';
import { type Piece, pivotMds } from './layout/pivot-mds.ts';
import { relax } from './layout/relax.ts';
import { type Spot, spread } from './layout/spread.ts';
import type { GraphScenario } from './scenario.ts';

/** Past either, forces would take many seconds, and the first sketch is kept. */
const FORCE_VERTICES = 1200;
const FORCE_EDGES = 20_000;
/** Between components, in edge lengths. */
const GAP = 2;

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

function piecesOf(graph: Graph): Piece[] {
  const { count, componentOf } = components(graph);
  const lists = Array.from({ length: count }, (): number[] => []);
  const placeOf = componentOf.map((component, v) => lists[component].push(v) - 1);
  return lists.map((members) => ({ graph, members, placeOf }));
}

function boxOf(spots: readonly Spot[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of spots) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { left, top, width: right - left, height: bottom - top };
}

/** The scale of the positions that exist: their median edge, or else their mean spacing. */
function unitOf({ edges }: GraphScenario, spots: readonly Spot[]): number {
  const lengths: number[] = [];
  for (let i = 0; i < edges.length; i += 2) {
    const [a, b] = [spots[edges[i]], spots[edges[i + 1]]];
    const length = a.fixed && b.fixed ? Math.hypot(a.x - b.x, a.y - b.y) : 0;
    if (length > 0) lengths.push(length);
  }
  if (lengths.length > 0) return Float64Array.from(lengths).sort()[lengths.length >> 1];
  const { width, height } = boxOf(spots.filter((spot) => spot.fixed));
  const spacing = Math.max(width, height) / Math.sqrt(spots.length);
  return spacing > 0 ? spacing : 1;
}

/** Starts each free spot on the fixed one that is fewest hops away. */
function sketchAroundFixed({ graph, members, placeOf }: Piece, spots: readonly Spot[]): void {
  const seen = spots.map((spot) => spot.fixed);
  const queue = members.filter((_, i) => seen[i]);
  for (const u of queue) {
    for (const v of neighbors(graph, u)) {
      if (seen[placeOf[v]]) continue;
      seen[placeOf[v]] = true;
      spots[placeOf[v]].x = spots[placeOf[u]].x;
      spots[placeOf[v]].y = spots[placeOf[u]].y;
      queue.push(v);
    }
  }
}

/** Scaled so that edges are a little over one unit long, and every vertex has room. */
function sketchFromDistances(piece: Piece, spots: readonly Spot[]): void {
  const { graph, members, placeOf } = piece;
  const [xs, ys] = pivotMds(piece);
  let [length, ends, squares] = [0, 0, 0];
  members.forEach((u, i) => {
    squares += xs[i] ** 2 + ys[i] ** 2;
    for (const v of neighbors(graph, u)) {
      length += Math.hypot(xs[i] - xs[placeOf[v]], ys[i] - ys[placeOf[v]]);
      ends++;
    }
  });
  const scale = Math.max((1.5 * ends) / length, (0.6 * members.length) / Math.sqrt(squares));
  spots.forEach((spot, i) => {
    spot.x = xs[i] * scale;
    spot.y = ys[i] * scale;
  });
}

/** Sets the components out in rows, tallest first, below whatever is `above`. */
function pack(groups: readonly Spot[][], above: readonly Spot[]): void {
  const items = groups.map((spots) => ({ spots, box: boxOf(spots) }));
  items.sort((a, b) => b.box.height - a.box.height);
  const area = items.reduce((sum, { box }) => sum + (box.width + GAP) * (box.height + GAP), 0);
  const start = above.length > 0 ? boxOf(above) : { left: 0, top: -GAP, width: 0, height: 0 };
  const width = items.reduce(
    (widest, { box }) => Math.max(widest, box.width),
    Math.max(start.width, 1.3 * Math.sqrt(area)),
  );
  let [x, y, rowHeight] = [Infinity, start.top, start.height];
  for (const { spots, box } of items) {
    if (x + box.width > width) [x, y, rowHeight] = [0, y + rowHeight + GAP, box.height];
    for (const spot of spots) {
      spot.x += start.left + x - box.left;
      spot.y += y - box.top;
    }
    x += box.width + GAP;
  }
}

/** Gives a position to each vertex that has none. The same graph always gets the same drawing. */
export function layOut(scenario: GraphScenario): GraphScenario {
  const { positions, ids, edges } = scenario;
  if (positions.every(Number.isFinite)) return scenario;
  const spots = ids.map((_, v): Spot => {
    const [x, y] = [positions[2 * v], positions[2 * v + 1]];
    return Number.isFinite(x + y) ? { x, y, fixed: true } : { x: 0, y: 0, fixed: false };
  });
  const unit = unitOf(scenario, spots);
  for (const spot of spots) [spot.x, spot.y] = [spot.x / unit, spot.y / unit];

  const random = seededRandom(1);
  const useForces = ids.length <= FORCE_VERTICES && edges.length <= 2 * FORCE_EDGES;
  const anchored: Spot[][] = [];
  const loose: Spot[][] = [];
  for (const piece of piecesOf(buildGraph(scenario))) {
    const own = piece.members.map((v) => spots[v]);
    const isAnchored = own.some((spot) => spot.fixed);
    (isAnchored ? anchored : loose).push(own);
    if (own.length === 1 || own.every((spot) => spot.fixed)) continue;
    (isAnchored ? sketchAroundFixed : sketchFromDistances)(piece, own);
    spread(own, random);
    if (useForces) relax(piece, own);
  }
  pack(loose, anchored.flat());

  const placed = positions.map((given, i) => {
    const spot = spots[i >> 1];
    return spot.fixed ? given : (Math.round(100 * (i % 2 ? spot.y : spot.x)) * unit) / 100 + 0;
  });
  return { ...scenario, positions: placed };
}
