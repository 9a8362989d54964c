import { type Graph, NONE } from '../../graph/graph.ts';
import type { Partition } from './partition.ts';
import { PartitionBuilder } from './partition-builder.ts';

/**
 * Our partition of any graph: breadth-first balls of radius B, carved out of the graph minus its
 * exits, and a zone for each exit. It is always valid, but promises no bound on the colors.
 */
export function ballPartition(graph: Graph, B: number): Partition {
  const builder = new PartitionBuilder(graph);
  for (let seed = 0; seed < graph.size; seed++) {
    if (graph.isExit[seed]) builder.addSelfSufficient([seed]);
    else if (!graph.isWall[seed] && builder.zoneOf[seed] === NONE) carveBall(builder, seed, B);
  }
  return builder.finish(B, 'balls');
}

function carveBall(builder: PartitionBuilder, seed: number, B: number): void {
  const { offsets, adjacent, isExit } = builder.graph;
  builder.attach(seed, NONE);
  let rim = [seed];
  for (let radius = 0; radius < B && rim.length > 0; radius++) {
    const next: number[] = [];
    for (const u of rim) {
      for (let e = offsets[u]; e < offsets[u + 1]; e++) {
        const v = adjacent[e];
        if (isExit[v] || builder.zoneOf[v] !== NONE) continue;
        builder.attach(v, u);
        next.push(v);
      }
    }
    rim = next;
  }
  builder.closeGathering();
}
