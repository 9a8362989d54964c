// The range of a vertex is every vertex on a walk of at most B steps from it to an exit.
// So u is in the range of v when the distance from v to u, plus that from u to an exit, is at most B.
import { exitDistances } from '../../graph/distances.ts';
import { type Graph, NONE } from '../../graph/graph.ts';
import { IntList } from '../../int-list.ts';
import { type FloorSearch, nearestFirst } from '../floor-search.ts';
import type { UncoloredRegion } from './cover.ts';

/** Finds the ranges of a core, and cuts a region to fit them. */
export class Ranges {
  private readonly toExit: Int32Array;
  private readonly isFound: Uint8Array;
  private readonly found = new IntList();

  constructor(
    private readonly graph: Graph,
    private readonly B: number,
  ) {
    this.toExit = exitDistances(graph);
    this.isFound = new Uint8Array(graph.size);
  }

  /** The ranges of all of `core`, exits included. Valid until the next call. */
  of(core: ArrayLike<number>): Int32Array {
    const { offsets, adjacent, isExit } = this.graph;
    const { found, isFound, toExit, B } = this;
    for (let i = 0; i < found.length; i++) isFound[found.items[i]] = 0;
    found.length = 0;
    for (let i = 0; i < core.length; i++) this.add(core[i]);
    for (let walked = 1, i = 0; i < found.length; walked++) {
      for (const end = found.length; i < end; i++) {
        const u = found.items[i];
        if (isExit[u]) continue;
        for (let e = offsets[u]; e < offsets[u + 1]; e++) {
          const v = adjacent[e];
          if (!isFound[v] && walked + toExit[v] <= B) this.add(v);
        }
      }
    }
    return found.view();
  }

  /** The ranges of `core` and all above them in a search's tree, which must span their floor. */
  region(core: ArrayLike<number>, root: number, tree: FloorSearch): UncoloredRegion {
    const { isExit } = this.graph;
    const { found, isFound } = this;
    const exits = this.of(core).filter((v) => isExit[v]);
    let depth = 0;
    for (let i = 0; i < found.length; i++) {
      const v = found.items[i];
      if (isExit[v] || v === root) continue;
      depth = Math.max(depth, tree.distance[v] - isExit[root]);
      if (!isFound[tree.parent[v]]) this.add(tree.parent[v]);
    }
    const floor = found.view().filter((v) => !isExit[v]);
    const parent = floor.map((v) => tree.parent[v]);
    return { root, depth, floor, parent, core: Int32Array.from(core), exits };
  }

  private add(vertex: number): void {
    this.isFound[vertex] = 1;
    this.found.push(vertex);
  }
}

/** The other way round: finds the vertices whose range meets a set, in one search from the set. */
export class Exposure {
  private readonly toExit: Int32Array;
  /** For each vertex, its shortest walk to an exit by way of the set. NONE if that is over B. */
  private readonly walk: Int32Array;
  private readonly touched = new IntList();

  constructor(
    private readonly graph: Graph,
    private readonly B: number,
  ) {
    this.toExit = exitDistances(graph);
    this.walk = new Int32Array(graph.size).fill(NONE);
  }

  /** Whether the range of the vertex meets the set. */
  has(vertex: number): boolean {
    return this.walk[vertex] !== NONE;
  }

  clear(): void {
    const { touched, walk } = this;
    for (let i = 0; i < touched.length; i++) walk[touched.items[i]] = NONE;
    touched.length = 0;
  }

  /** Adds vertices to the set. With `within`, only what that search reached is looked at. */
  add(vertices: Int32Array, within?: FloorSearch): void {
    const { offsets, adjacent, isExit } = this.graph;
    const { toExit, walk, touched, B } = this;
    const waiting = nearestFirst(vertices, toExit, B);
    // A breadth-first search, which each vertex of the set joins at its own distance to an exit.
    for (let length = 0, joined = 0, i = touched.length; length <= B; length++) {
      if (i === touched.length) {
        if (joined === waiting.length) return;
        length = toExit[waiting[joined]];
      }
      for (; joined < waiting.length && toExit[waiting[joined]] === length; joined++) {
        this.lower(waiting[joined], length);
      }
      for (const end = touched.length; i < end && length < B; i++) {
        const u = touched.items[i];
        for (let e = offsets[u]; e < offsets[u + 1]; e++) {
          const v = adjacent[e];
          if (walk[v] !== NONE && walk[v] <= length + 1) continue;
          if (!isExit[v] && within?.distance[v] !== NONE) this.lower(v, length + 1);
        }
      }
    }
  }

  private lower(vertex: number, length: number): void {
    if (this.has(vertex) && this.walk[vertex] <= length) return;
    this.walk[vertex] = length;
    this.touched.push(vertex);
  }
}
