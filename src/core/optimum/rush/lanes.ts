import { type Graph, NONE } from '../../graph/graph.ts';
import type { Sliced } from '../../sliced.ts';
import type { Workspace } from '../workspace.ts';

/** How many agents are to cross each edge, whoever they are. Edges go by their index in `graph.adjacent`. */
export interface Lanes {
  /** Negative where they cross the other way. */
  readonly crossings: Int32Array;
  /** The same edge, seen from its other end. */
  readonly reverse: Int32Array;
  /** The most moves that the agents can make in them. */
  readonly moves: number;
}

function reverseEdges({ offsets, adjacent }: Graph): Int32Array {
  // Neighbors are in ascending order, so each vertex meets its own in the order of its list.
  const next = offsets.slice();
  return adjacent.map((v) => next[v]++);
}

/** Adds up a shortest way for each agent to its exit, over the vertices that are least used so far. */
export function* layLanes({ graph, ball }: Workspace, shares: readonly number[][]): Sliced<Lanes> {
  const { offsets, adjacent } = graph;
  const { distance } = ball;
  const crossings = new Int32Array(adjacent.length);
  const reverse = reverseEdges(graph);
  const load = new Int32Array(graph.size);
  const edgeOnFrom = (u: number): number => {
    let best = NONE;
    for (let e = offsets[u]; e < offsets[u + 1]; e++) {
      if (distance[adjacent[e]] >= distance[u]) continue;
      if (best === NONE || load[adjacent[e]] < load[adjacent[best]]) best = e;
    }
    return best;
  };
  for (const [i, starts] of shares.entries()) {
    ball.begin(graph.exits[i]);
    for (let u of starts) {
      for (let left = ball.growTo(u); left > 0; left--) {
        const edge = edgeOnFrom(u);
        crossings[edge]++;
        crossings[reverse[edge]]--;
        u = adjacent[edge];
        load[u]++;
      }
    }
    yield;
  }
  return { crossings, reverse, moves: load.reduce((sum, each) => sum + each, 0) };
}
