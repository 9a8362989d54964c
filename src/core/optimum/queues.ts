import { InputError } from '../errors.ts';
import { UNREACHABLE } from '../graph/distances.ts';
import { type Graph, NONE, oncePerGraph } from '../graph/graph.ts';

/** Shortest ways out, as a forest with a tree for each exit. */
export interface ExitForest {
  readonly depth: Int32Array;
  readonly parent: Int32Array;
  readonly root: Int32Array;
  /** The distance to the nearest exit other than the root. */
  readonly toOtherExit: Int32Array;
  /** The greatest depth. */
  readonly height: number;
}

/** One breadth-first search, in which a vertex takes the first two exits that come to it. */
export const exitForest: (graph: Graph) => ExitForest = oncePerGraph((graph) => {
  const { size, offsets, adjacent, exits, isExit } = graph;
  const depth = new Int32Array(size).fill(UNREACHABLE);
  const toOtherExit = depth.slice();
  const parent = new Int32Array(size).fill(NONE);
  const root = parent.slice();
  const [vertices, origins] = [new Int32Array(2 * size), new Int32Array(2 * size)];
  vertices.set(exits);
  origins.set(exits);
  for (const exit of exits) [depth[exit], root[exit]] = [0, exit];
  let height = 0;
  for (let i = 0, count = exits.length; i < count; i++) {
    const u = vertices[i];
    const exit = origins[i];
    const steps = (exit === root[u] ? depth[u] : toOtherExit[u]) + 1;
    for (let e = offsets[u]; e < offsets[u + 1]; e++) {
      const v = adjacent[e];
      if (isExit[v] || root[v] === exit || toOtherExit[v] !== UNREACHABLE) continue;
      if (root[v] === NONE) {
        depth[v] = height = steps;
        parent[v] = u;
        root[v] = exit;
      } else toOtherExit[v] = steps;
      vertices[count] = v;
      origins[count++] = exit;
    }
  }
  return { depth, parent, root, toOtherExit, height };
});

/**
 * The schedule in which each agent queues for its nearest exit, and the nearest go first. It is
 * always legal: agents that set out just in time are at different depths in every step.
 */
export interface Queues {
  /** The starts, exit by exit, each exit's in the order in which they leave. */
  readonly starts: number[];
  /** The step in which each of them leaves. */
  readonly arrivals: number[];
  /** The last of those steps: an upper bound on OPT. */
  readonly steps: number;
  /** The edges walked in all. No schedule has fewer. */
  readonly moves: number;
  /** No agent can be at another exit before its queue has cleared, up to the horizon. */
  readonly isOptimal: boolean;
}

export function queueUp(graph: Graph, unsorted: ArrayLike<number>, horizon: number): Queues {
  const { depth, root, toOtherExit } = exitForest(graph);
  const starts = Array.from(unsorted);
  starts.sort((u, v) => root[u] - root[v] || depth[u] - depth[v] || u - v);
  if (root[starts[0]] === NONE) throw new InputError('An agent has no way to an exit.');
  const arrivals: number[] = [];
  let [steps, isOptimal, elsewhere] = [0, true, UNREACHABLE];
  starts.forEach((start, i) => {
    const waits = i > 0 && root[start] === root[starts[i - 1]] && depth[start] <= arrivals[i - 1];
    const arrival = waits ? arrivals[i - 1] + 1 : depth[start];
    elsewhere = Math.min(waits ? elsewhere : UNREACHABLE, toOtherExit[start]);
    if (elsewhere < arrival && elsewhere <= horizon) isOptimal = false;
    arrivals.push(arrival);
    steps = Math.max(steps, arrival);
  });
  const moves = starts.reduce((sum, start) => sum + depth[start], 0);
  return { starts, arrivals, steps, moves, isOptimal };
}
