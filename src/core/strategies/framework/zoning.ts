import { InputError } from '../../errors.ts';
import type { Graph } from '../../graph/graph.ts';
import { ballPartition } from './ball-partition.ts';
import { colorCells } from './cell-coloring.ts';
import { cellPartition } from './cell-partition.ts';
import { type Coloring, colorZones } from './coloring.ts';
import { gridPartition } from './grid-partition.ts';
import {
  DEFAULT_PARTITION,
  PARTITION_NAMES,
  type Partition,
  type PartitionName,
  type Zoning,
} from './partition.ts';
import { snakePartition } from './snake-partition.ts';

/** Whether the map is a grid without walls. There the choice of balls or cells has no effect. */
function hasGridPartition({ grid, isWall }: Graph): boolean {
  // One column of the hexagonal grid is a heap of single edges, not a grid.
  return !!grid && !isWall.includes(1) && (grid.lattice !== 'hexagonal' || grid.width > 1);
}

/** The zones of `zoningFor`, without their colors where that saves time. */
export function partitionFor(
  graph: Graph,
  B: number,
  name: PartitionName = DEFAULT_PARTITION,
): Partition {
  if (!(B >= 2 && B % 2 === 0)) throw new InputError(`B must be an even number from 2, not ${B}.`);
  if (!PARTITION_NAMES.includes(name)) {
    throw new InputError(`There is no partition “${name}”. Use ${PARTITION_NAMES.join(' or ')}.`);
  }
  const { grid } = graph;
  if (grid && hasGridPartition(graph)) {
    return (grid.lattice === 'hexagonal' ? snakePartition : gridPartition)(graph, grid, B);
  }
  return name === 'cells' ? cellsUnlessWorse(graph, B) : ballPartition(graph, B);
}

/** A function of the graph, its exits and B alone, so every agent gets the same one. */
export function zoningFor(
  graph: Graph,
  B: number,
  name: PartitionName = DEFAULT_PARTITION,
): Zoning {
  const partition = partitionFor(graph, B, name);
  return isColored(partition) ? partition : colored(partition, colorZones(graph, partition));
}

/** Not a spread, to which V8 gives a hidden class of its own each time: every read would be slow. */
function colored(partition: Partition, coloring: Coloring): Zoning {
  return Object.assign(partition, coloring);
}

function isColored(partition: Partition): partition is Zoning {
  return 'color' in partition;
}

/** Balls need fewer colors on a few maps, such as a long comb. */
function cellsUnlessWorse(graph: Graph, B: number): Zoning {
  const partition = cellPartition(graph, B);
  const cells = colored(partition, colorCells(graph, partition));
  const balls = zoningFor(graph, B, 'balls');
  return balls.colors < cells.colors ? balls : cells;
}
