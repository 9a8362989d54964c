import { UNREACHABLE } from '../graph/distances.ts';
import type { Graph } from '../graph/graph.ts';
import { type Hops, hopsOf, listAt } from '../graph/hops.ts';

/** A breadth-first search from one exit, that goes only as far as it is asked to. */
export class Ball {
  /** UNREACHABLE outside the ball. */
  readonly distance: Int32Array;
  private readonly edges: Hops;
  private readonly visited: Int32Array;
  private count = 0;
  private expanded = 0;

  constructor(graph: Graph) {
    this.edges = hopsOf(graph);
    this.distance = new Int32Array(graph.size).fill(UNREACHABLE);
    this.visited = new Int32Array(graph.size);
  }

  begin(exit: number): void {
    const { distance, visited, count } = this;
    for (let i = 0; i < count; i++) distance[visited[i]] = UNREACHABLE;
    visited[0] = exit;
    distance[exit] = 0;
    this.count = 1;
    this.expanded = 0;
  }

  /** The distance of a vertex. UNREACHABLE if the ball gets to `radius` without it. */
  growTo(target: number, radius: number = UNREACHABLE): number {
    const { first, hops } = this.edges;
    const { distance, visited } = this;
    let { count, expanded } = this;
    while (distance[target] === UNREACHABLE && expanded < count) {
      const u = visited[expanded];
      if (distance[u] >= radius) break;
      expanded++;
      for (let i = listAt(first[u]); hops[i] !== 0; i++) {
        const v = u + hops[i];
        if (distance[v] !== UNREACHABLE || first[v] < 0) continue;
        distance[v] = distance[u] + 1;
        visited[count++] = v;
      }
    }
    this.count = count;
    this.expanded = expanded;
    return distance[target];
  }

  /** The distance inside the ball, and a lower bound on it outside. */
  atLeast(vertex: number): number {
    return Math.min(this.distance[vertex], this.distance[this.visited[this.count - 1]]);
  }
}
