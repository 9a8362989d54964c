import { type Graph, NONE } from '../../graph/graph.ts';
import { AreaPattern } from './area-pattern.ts';
import type { Partition } from './partition.ts';
import { ZoneGraph } from './zone-graph.ts';

export interface Coloring {
  readonly color: Int32Array;
  readonly colors: number;
}

/**
 * First fit, or on a grid the best repeating pattern of areas if that needs fewer colors.
 * Self-sufficient zones have no neighbors and take color 1. The edges are never stored.
 */
export function colorZones(graph: Graph, partition: Partition): Coloring {
  const zones = partition.root.length;
  const zoneGraph = new ZoneGraph(graph, partition);
  const pattern = partition.areas && new AreaPattern(partition, partition.areas);
  const color = new Int32Array(zones);
  const refusedTo = new Int32Array(zones + 2).fill(NONE);
  let colors = 1;
  for (let zone = 0; zone < zones; zone++) {
    const close = zoneGraph.closeTo(zone);
    for (let i = 0; i < close.length; i++) refusedTo[color[close[i]]] = zone;
    do color[zone]++;
    while (refusedTo[color[zone]] === zone);
    colors = Math.max(colors, color[zone]);
    pattern?.separate(zone, close);
  }
  const repeating = pattern?.best();
  return repeating && repeating.colors < colors ? repeating : { color, colors };
}
