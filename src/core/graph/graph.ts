import { forEachLatticeEdge, type GridShape, LATTICE_DEGREE } from './lattice.ts';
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

/** Both ends of each edge in turn. */
function edgesOf(scenario: Scenario): Int32Array {
  if (scenario.kind === 'graph') return scenario.edges;
  const { roles, lattice } = scenario;
  const ends = new Int32Array(roles.length * LATTICE_DEGREE[lattice]);
  let count = 0;
  forEachLatticeEdge(scenario, (u, v) => {
    if (roles[u] === Role.Wall || roles[v] === Role.Wall) return;
    ends[count++] = u;
    ends[count++] = v;
  });
  return ends.subarray(0, count);
}

function adjacencyOf(size: number, ends: Int32Array): Pick<Graph, 'offsets' | 'adjacent'> {
  const offsets = new Int32Array(size + 1);
  for (let i = 0; i < ends.length; i++) offsets[ends[i] + 1]++;
  for (let v = 0; v < size; v++) offsets[v + 1] += offsets[v];
  const adjacent = new Int32Array(ends.length);
  const next = offsets.slice();
  // The other end of end i is end i ^ 1.
  for (let i = 0; i < ends.length; i++) adjacent[next[ends[i]]++] = ends[i ^ 1];
  return { offsets, adjacent };
}

function flagsOf({ roles }: Scenario, role: Role): Uint8Array {
  const flags = new Uint8Array(roles.length);
  for (let v = 0; v < roles.length; v++) flags[v] = Number(roles[v] === role);
  return flags;
}

export function buildGraph(scenario: Scenario): Graph {
  const size = scenario.roles.length;
  const { offsets, adjacent } = adjacencyOf(size, edgesOf(scenario));
  const graph: Graph = {
    size,
    offsets,
    adjacent,
    exits: verticesWith(scenario, Role.Exit),
    isExit: flagsOf(scenario, Role.Exit),
    isWall: flagsOf(scenario, Role.Wall),
  };
  if (scenario.kind === 'grid') {
    const { lattice, width, height } = scenario;
    // Not a spread, which would give each graph a hidden class of its own and slow every read.
    return Object.assign(graph, { grid: { lattice, width, height } });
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
