import { type Graph, NONE, oncePerGraph } from './graph.ts';
import { hopsOf, listAt } from './hops.ts';

export const UNREACHABLE = 2 ** 30;

/** Walking distances from the nearest source. A walk may start or end on an exit, never cross one. */
export function distancesFrom(graph: Graph, sources: ArrayLike<number>): Int32Array {
  const { first, hops } = hopsOf(graph);
  const distance = new Int32Array(graph.size).fill(UNREACHABLE);
  const queue = new Int32Array(graph.size);
  queue.set(sources);
  let end = sources.length;
  for (let i = 0; i < end; i++) distance[queue[i]] = 0;
  for (let i = 0; i < end; i++) {
    const u = queue[i];
    const next = distance[u] + 1;
    if (first[u] < 0 && next > 1) continue;
    for (let h = listAt(first[u]); hops[h] !== 0; h++) {
      const v = u + hops[h];
      if (distance[v] !== UNREACHABLE) continue;
      distance[v] = next;
      queue[end++] = v;
    }
  }
  return distance;
}

/** Each vertex's distance to its nearest exit. Shared, so not to be changed. */
export const exitDistances: (graph: Graph) => Int32Array = oncePerGraph((graph) =>
  distancesFrom(graph, graph.exits),
);

export interface Components {
  readonly count: number;
  /** NONE for a wall. */
  readonly componentOf: Int32Array;
}

export function components(graph: Graph): Components {
  const { offsets, adjacent } = graph;
  const componentOf = new Int32Array(graph.size).fill(NONE);
  let count = 0;
  for (let seed = 0; seed < graph.size; seed++) {
    if (graph.isWall[seed] || componentOf[seed] !== NONE) continue;
    componentOf[seed] = count;
    const stack = [seed];
    for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
      for (let e = offsets[u]; e < offsets[u + 1]; e++) {
        if (componentOf[adjacent[e]] !== NONE) continue;
        componentOf[adjacent[e]] = count;
        stack.push(adjacent[e]);
      }
    }
    count++;
  }
  return { count, componentOf };
}
