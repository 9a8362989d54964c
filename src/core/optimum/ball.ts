import { type Graph, NONE } from '../graph/graph.ts';

/** A breadth-first search from one exit, that goes only as far as it is asked to. */
export class Ball {
  private readonly graph: Graph;
  private readonly distance: Int32Array;
  private visited: number[] = [];
  private expanded = 0;

  constructor(graph: Graph) {
    this.graph = graph;
    this.distance = new Int32Array(graph.size).fill(NONE);
  }

  begin(exit: number): void {
    for (const vertex of this.visited) this.distance[vertex] = NONE;
    this.visited = [exit];
    this.expanded = 0;
    this.distance[exit] = 0;
  }

  /** The distance of a vertex that has a way to the exit. */
  growTo(target: number): number {
    const { offsets, adjacent, isExit } = this.graph;
    const { distance, visited } = this;
    while (distance[target] === NONE) {
      const u = visited[this.expanded++];
      for (let e = offsets[u]; e < offsets[u + 1]; e++) {
        const v = adjacent[e];
        if (isExit[v] || distance[v] !== NONE) continue;
        distance[v] = distance[u] + 1;
        visited.push(v);
      }
    }
    return distance[target];
  }

  /** The distance inside the ball, and a lower bound on it outside. */
  atLeast(vertex: number): number {
    const { distance, visited } = this;
    return distance[distance[vertex] === NONE ? visited[visited.length - 1] : vertex];
  }
}
