import { areAdjacent, type Graph } from '../../graph/graph.ts';
import type { GridShape } from '../../graph/lattice.ts';
import {
  type Area,
  addSpineAndRibs,
  columnOf,
  cutIntoAreas,
  forEachArea,
  fromTheMiddle,
  rowOf,
} from './areas.ts';
import type { Areas, Partition } from './partition.ts';
import { PartitionBuilder } from './partition-builder.ts';

/**
 * Our partition of the hexagonal grid, where a column is no path but two adjacent ones are: a
 * snake. It is the paper's construction transposed. The grid must be at least two cells wide.
 */
export function snakePartition(graph: Graph, grid: GridShape, B: number): Partition {
  const builder = new PartitionBuilder(graph);
  const areas = withoutLoneColumn(cutIntoAreas(grid, B), B);
  forEachArea(grid, areas, (area) => {
    const spine = exitFreeSpine(graph, area);
    if (spine) {
      const rows: number[][] = [];
      for (let j = 0; j < area.height; j++) rows.push(rowOf(area, j));
      addSpineAndRibs(builder, spine, rows);
    } else if (area.width === 1) {
      builder.addSelfSufficient(columnOf(area, 0));
    } else {
      for (let i = 0; i + 1 < area.width; i += 2) {
        const oddOneOut = i + 3 === area.width ? columnOf(area, i + 2) : [];
        builder.addSelfSufficient([...snake(graph, area, i), ...oddOneOut]);
      }
    }
  });
  return builder.finish(B, 'snakes', areas);
}

/** A last column by itself would fall apart into B/4 zones, so it joins the areas to its left. */
function withoutLoneColumn({ xs, ys }: Areas, B: number): Areas {
  const last = xs.length - 1;
  const lone = B > 2 && xs[last] - xs[last - 1] === 1;
  return { xs: lone ? xs.toSpliced(last - 1, 1) : xs, ys };
}

function exitFreeSpine(graph: Graph, area: Area): number[] | undefined {
  const isFree = (path: number[]): boolean => !path.some((vertex) => graph.isExit[vertex]);
  // Only for B = 2, where an area is one vertex.
  if (area.width === 1) return [columnOf(area, 0)].find(isFree);
  for (const i of fromTheMiddle(area.width - 1)) {
    const path = snake(graph, area, i);
    if (isFree(path)) return path;
  }
  return undefined;
}

/** The path through columns i and i + 1, from the bottom row to the top. */
function snake(graph: Graph, area: Area, i: number): number[] {
  const path: number[] = [];
  const upOnTheLeft = area.height > 1 && areAdjacent(graph, area.vertex(i, 0), area.vertex(i, 1));
  for (let j = 0; j < area.height; j++) {
    const endsLeft = upOnTheLeft === (j % 2 === 0);
    path.push(area.vertex(endsLeft ? i + 1 : i, j), area.vertex(endsLeft ? i : i + 1, j));
  }
  return path;
}
