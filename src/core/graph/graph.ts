import { type GridShape, LATTICE_DEGREE, waysFrom } from './lattice.ts';
import { type GridScenario, Role, type Scenario, verticesWith } from './scenario.ts';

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

type Adjacency = Pick<Graph, 'offsets' | 'adjacent'>;

function adjacencyOfGrid({ lattice, width, height, roles }: GridScenario): Adjacency {
  const offsets = new Int32Array(roles.length + 1);
  const adjacent = new Int32Array(roles.length * LATTICE_DEGREE[lattice]);
  let count = 0;
  const addRow = (y: number): void => {
    for (let x = 0, u = y * width; x < width; x++, offsets[++u] = count) {
      if (roles[u] === Role.Wall) continue;
      const ways = waysFrom(lattice, x, y);
      for (let i = 0; i < ways.length; i += 2) {
        const across = x + ways[i];
        const down = y + ways[i + 1];
        if (across < 0 || across >= width || down < 0 || down >= height) continue;
        if (roles[down * width + across] !== Role.Wall) adjacent[count++] = down * width + across;
      }
    }
  };
  for (let y = 0; y < height; y++) addRow(y);
  return { offsets, adjacent: adjacent.slice(0, count) };
}

/** `ends` holds both ends of each edge in turn. */
function adjacencyOf(size: number, ends: Int32Array): Adjacency {
  const offsets = new Int32Array(size + 1);
  for (let i = 0; i < ends.length; i++) offsets[ends[i] + 1]++;
  for (let v = 0; v < size; v++) offsets[v + 1] += offsets[v];
  const adjacent = new Int32Array(ends.length);
  const next = offsets.slice();
  // The other end of end i is end i ^ 1.
  for (let i = 0; i < ends.length; i++) adjacent[next[ends[i]]++] = ends[i ^ 1];
  for (let v = 0; v < size; v++) adjacent.subarray(offsets[v], offsets[v + 1]).sort();
  return { offsets, adjacent };
}

export function buildGraph(scenario: Scenario): Graph {
  const { roles } = scenario;
  const size = roles.length;
  const { offsets, adjacent } =
    scenario.kind === 'grid' ? adjacencyOfGrid(scenario) : adjacencyOf(size, scenario.edges);
  const exits = verticesWith(scenario, Role.Exit);
  const isExit = new Uint8Array(size);
  for (const exit of exits) isExit[exit] = 1;
  const isWall = new Uint8Array(size);
  for (let v = 0; v < size; v++) isWall[v] = roles[v] === Role.Wall ? 1 : 0;
  if (scenario.kind === 'graph') return { size, offsets, adjacent, exits, isExit, isWall };
  const { lattice, width, height } = scenario;
  // Not a spread, which would give each graph a hidden class of its own and slow every read.
  return { size, offsets, adjacent, exits, isExit, isWall, grid: { lattice, width, height } };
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
