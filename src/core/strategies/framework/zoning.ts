import { InputError } from '../../errors.ts';
import type { Graph } from '../../graph/graph.ts';
import { ballPartition } from './ball-partition.ts';
import { colorZones } from './coloring.ts';
import { gridPartition } from './grid-partition.ts';
import type { Partition, Zoning } from './partition.ts';
import { snakePartition } from './snake-partition.ts';

export function partitionFor(graph: Graph, B: number): Partition {
  if (!(B >= 2 && B % 2 === 0)) throw new InputError(`B must be an even number from 2, not ${B}.`);
  const { grid } = graph;
  if (!grid || graph.isWall.includes(1)) return ballPartition(graph, B);
  if (grid.lattice !== 'hexagonal') return gridPartition(graph, grid, B);
  // One column of the hexagonal grid is a heap of single edges, not a grid.
  return grid.width > 1 ? snakePartition(graph, grid, B) : ballPartition(graph, B);
}

/** A function of the graph, its exits and B alone, so every agent gets the same one. */
export function zoningFor(graph: Graph, B: number): Zoning {
  const partition = partitionFor(graph, B);
  return { ...partition, ...colorZones(graph, partition) };
}
