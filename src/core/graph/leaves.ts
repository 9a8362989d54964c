import { IntList } from '../int-list.ts';
import { type Graph, oncePerGraph } from './graph.ts';

/** Whether the vertex is no exit and has one neighbor, which has others. */
export function isLeaf({ offsets, adjacent, isExit }: Graph, vertex: number): boolean {
  if (isExit[vertex] || offsets[vertex + 1] - offsets[vertex] !== 1) return false;
  const stem = adjacent[offsets[vertex]];
  return offsets[stem + 1] - offsets[stem] > 1;
}

/**
 * The graph with edges out of its leaves, but none into them. Walks that meet on a leaf also meet
 * on its neighbor, so a search for meetings need not go through the thousands of leaves of a hub.
 * A grid has no hubs, and stays as it is.
 */
export const avoidingLeaves: (graph: Graph) => Graph = oncePerGraph((graph) => {
  if (graph.grid) return graph;
  const offsets = new Int32Array(graph.size + 1);
  const adjacent = new IntList();
  for (let u = 0; u < graph.size; u++) {
    for (let e = graph.offsets[u]; e < graph.offsets[u + 1]; e++) {
      if (!isLeaf(graph, graph.adjacent[e])) adjacent.push(graph.adjacent[e]);
    }
    offsets[u + 1] = adjacent.length;
  }
  const { size, exits, isExit, isWall } = graph;
  return { size, offsets, adjacent: adjacent.take(), exits, isExit, isWall };
});
