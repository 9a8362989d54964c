import { forEachLatticeEdge, type GridShape } from './lattice.ts';
import { Role, type Scenario, verticesWith } from './scenario.ts';

/** Stands for "no vertex", "no agent" or "no zone". */
export const NONE = -1;

/** The graph and its exits: all public knowledge but the clock. It holds no trace of the agents. */
export interface Graph {
  /** Vertices are numbered below this. Walls take up a number too. */
  readonly size: number;
  /** The neighbors of v are `adjacent[offsets[v]]` up to `adjacent[offsets[v + 1] - 1]`, ascending. */
  readonly offsets: Int32Array;
  readonly adjacent: Int32Array;
  readonly exits: Int32Array;
  readonly isExit: Uint8Array;
  readonly isWall: Uint8Array;
  readonly grid?: GridShape;
}

function forEachEdge(scenario: Scenario, visit: (u: number, v: number) => void): void {
  if (scenario.kind === 'graph') {
    const { edges } = scenario;
    for (let i = 0; i < edges.length; i += 2) visit(edges[i], edges[i + 1]);
    return;
  }
  const { roles } = scenario;
  forEachLatticeEdge(scenario, (u, v) => {
    if (roles[u] !== Role.Wall && roles[v] !== Role.Wall) visit(u, v);
  });
}

export function buildGraph(scenario: Scenario): Graph {
  const { roles } = scenario;
  const size = roles.length;
  const offsets = new Int32Array(size + 1);
  forEachEdge(scenario, (u, v) => {
    offsets[u + 1]++;
    offsets[v + 1]++;
  });
  for (let v = 0; v < size; v++) offsets[v + 1] += offsets[v];
  const adjacent = new Int32Array(offsets[size]);
  const next = offsets.slice();
  forEachEdge(scenario, (u, v) => {
    adjacent[next[u]++] = v;
    adjacent[next[v]++] = u;
  });
  const graph: Graph = {
    size,
    offsets,
    adjacent,
    exits: verticesWith(scenario, Role.Exit),
    isExit: roles.map((role) => Number(role === Role.Exit)),
    isWall: roles.map((role) => Number(role === Role.Wall)),
  };
  if (scenario.kind === 'grid') {
    const { lattice, width, height } = scenario;
    return { ...graph, grid: { lattice, width, height } };
  }
  for (let v = 0; v < size; v++) neighbors(graph, v).sort();
  return graph;
}

/** A view, not a copy. Hot loops read `offsets` and `adjacent` themselves. */
export function neighbors(graph: Graph, vertex: number): Int32Array {
  return graph.adjacent.subarray(graph.offsets[vertex], graph.offsets[vertex + 1]);
}

export function areAdjacent({ offsets, adjacent }: Graph, u: number, v: number): boolean {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (adjacent[middle] === v) return true;
    if (adjacent[middle] < v) low = middle + 1;
    else high = middle;
  }
  return false;
}

/** Remembers what follows from a graph alone, so that it is computed once and shared. */
export function oncePerGraph<T>(compute: (graph: Graph) => T): (graph: Graph) => T {
  const known = new WeakMap<Graph, T>();
  return (graph) => {
    if (!known.has(graph)) known.set(graph, compute(graph));
    return known.get(graph) as T;
  };
}

/** For messages that have no scenario at hand. */
export function vertexLabel({ grid, size }: Graph, vertex: number): string {
  const isCell = grid && Number.isInteger(vertex) && vertex >= 0 && vertex < size;
  return isCell
    ? `(${vertex % grid.width},${Math.floor(vertex / grid.width)})`
    : `vertex ${vertex}`;
}
