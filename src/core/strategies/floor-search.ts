import { type Graph, NONE, oncePerGraph } from '../graph/graph.ts';
import { type Hops, hopsOf, listAt } from '../graph/hops.ts';

/** 1 on each vertex of the floor: the graph without its exits. */
export function floorOf({ isExit, isWall }: Graph): Uint8Array {
  return isExit.map((exit, v) => 1 - exit - isWall[v]);
}

/**
 * A breadth-first search that can be used again and again, and whose cost follows what it visits.
 * Its results hold until the next search.
 */
export class FloorSearch {
  /** For each vertex, its distance from the sources. NONE if it was not reached. */
  readonly distance: Int32Array;
  /** For each vertex that was reached, the one before it. NONE for a source. */
  readonly parent: Int32Array;
  private readonly edges: Hops;
  private readonly open: Uint8Array;
  private readonly queue: Int32Array;
  private length = 0;

  /** A search enters only the vertices that are 1 in `open`, which the caller may change between searches. */
  constructor(graph: Graph, open: Uint8Array) {
    this.edges = hopsOf(graph);
    this.open = open;
    this.distance = new Int32Array(graph.size).fill(NONE);
    this.parent = new Int32Array(graph.size);
    this.queue = new Int32Array(graph.size);
  }

  /** The vertices within `radius` of the sources, nearest first. A source need not be open. */
  from(sources: ArrayLike<number>, radius: number = this.queue.length): Int32Array {
    const { first, hops } = this.edges;
    const { distance, parent, open, queue } = this;
    for (let i = 0; i < this.length; i++) distance[queue[i]] = NONE;
    let end = sources.length;
    for (let i = 0; i < end; i++) {
      queue[i] = sources[i];
      distance[sources[i]] = 0;
      parent[sources[i]] = NONE;
    }
    for (let i = 0; i < end && distance[queue[i]] < radius; i++) {
      const u = queue[i];
      const next = distance[u] + 1;
      for (let h = listAt(first[u]); hops[h] !== 0; h++) {
        const v = u + hops[h];
        if (distance[v] !== NONE || !open[v]) continue;
        distance[v] = next;
        parent[v] = u;
        queue[end++] = v;
      }
    }
    this.length = end;
    return queue.subarray(0, end);
  }
}

/** A breadth-first tree of each component of the floor. */
export interface FloorForest {
  /** The floor, one component after another, and within each by level. */
  readonly order: Int32Array;
  readonly parent: Int32Array;
  /** The distance from the tree's root. NONE off the floor. */
  readonly level: Int32Array;
}

/** Shared, so not to be changed. */
export const floorForest: (graph: Graph) => FloorForest = oncePerGraph((graph) => {
  const floor = floorOf(graph);
  const search = new FloorSearch(graph, floor);
  const order = new Int32Array(floor.reduce((sum, isFloor) => sum + isFloor, 0));
  const parent = new Int32Array(graph.size).fill(NONE);
  const level = new Int32Array(graph.size).fill(NONE);
  for (let root = 0, placed = 0; root < graph.size; root++) {
    if (!floor[root] || level[root] !== NONE) continue;
    for (const v of search.from([root])) {
      order[placed++] = v;
      parent[v] = search.parent[v];
      level[v] = search.distance[v];
    }
  }
  return { order, parent, level };
});

/** The vertices within `limit` of an exit, nearest first, and otherwise in the order given. */
export function nearestFirst(vertices: Int32Array, toExit: Int32Array, limit: number): Int32Array {
  let [least, most] = [limit, 0];
  for (let i = 0; i < vertices.length; i++) {
    least = Math.min(least, toExit[vertices[i]]);
    most = Math.max(most, Math.min(limit, toExit[vertices[i]]));
  }
  // A counting sort: `before[d]` is how many are nearer than `least + d`.
  const before = new Int32Array(Math.max(0, most - least) + 2);
  for (let i = 0; i < vertices.length; i++) {
    if (toExit[vertices[i]] <= limit) before[toExit[vertices[i]] - least + 1]++;
  }
  for (let d = 1; d < before.length; d++) before[d] += before[d - 1];
  const sorted = new Int32Array(before[before.length - 1]);
  for (let i = 0; i < vertices.length; i++) {
    if (toExit[vertices[i]] <= limit) sorted[before[toExit[vertices[i]] - least]++] = vertices[i];
  }
  return sorted;
}

/** `count` items at even distances, from the last one back. */
export function spreadOver(items: Int32Array, count: number): number[] {
  const taken = Math.min(count, items.length);
  return Array.from(
    { length: taken },
    (_, i) => items[items.length - 1 - Math.floor((i * items.length) / taken)],
  );
}
