import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  type SimulationNodeDatum,
} from 'd3-force';
import { neighbors } from '../graph.ts';
import type { Piece } from './pivot-mds.ts';
import type { Spot } from './spread.ts';

/** The length of an edge that d3-force's default strengths are made for. */
const EDGE = 30;
const TICKS = 150;

/** Lets springs and repulsion move the free spots. d3-force's own randomness has a fixed seed. */
export function relax({ graph, members, placeOf }: Piece, spots: readonly Spot[]): void {
  const nodes = spots.map(({ x, y, fixed }): SimulationNodeDatum => {
    return fixed ? { fx: x * EDGE, fy: y * EDGE } : { x: x * EDGE, y: y * EDGE };
  });
  const links = members.flatMap((u, source) =>
    Array.from(neighbors(graph, u), (v) => ({ source, target: placeOf[v] })).filter(
      ({ target }) => source < target,
    ),
  );
  forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .force('edges', forceLink(links).distance(EDGE))
    .force('repulsion', forceManyBody().strength(-50).theta(1.1))
    .force('room', forceCollide(0.45 * EDGE))
    .tick(TICKS);
  nodes.forEach(({ x = 0, y = 0 }, i) => {
    spots[i].x = x / EDGE;
    spots[i].y = y / EDGE;
  });
}
