import type { Graph } from '../../graph/graph.ts';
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
import type { Partition } from './partition.ts';
import { PartitionBuilder } from './partition-builder.ts';

/** The paper's partition of a grid. The triangular grid contains the square one, so it fits both. */
export function gridPartition(graph: Graph, grid: GridShape, B: number): Partition {
  const builder = new PartitionBuilder(graph);
  const areas = cutIntoAreas(grid, B);
  forEachArea(grid, areas, (area) => {
    const P = monotonePath(area, graph.isExit);
    if (P) {
      const columns: number[][] = [];
      for (let i = 0; i < area.width; i++) columns.push(columnOf(area, i));
      addSpineAndRibs(builder, P, columns);
    } else {
      for (let j = 0; j < area.height; j++) builder.addSelfSufficient(rowOf(area, j));
    }
  });
  return builder.finish(B, 'areas', areas);
}

/** An exit-free path from the left side to the right that goes only right and up. */
function monotonePath(area: Area, isExit: Uint8Array): number[] | undefined {
  const { width, height } = area;
  const rows = fromTheMiddle(height);
  for (const j of rows) {
    const row = rowOf(area, j);
    if (!row.some((vertex) => isExit[vertex])) return row;
  }

  const leadsAcross = new Uint8Array(width * height);
  const leads = (i: number, j: number): boolean => j < height && leadsAcross[j * width + i] === 1;
  for (let i = width - 1; i >= 0; i--) {
    for (let j = height - 1; j >= 0; j--) {
      const onward = i === width - 1 || leads(i + 1, j) || leads(i, j + 1);
      leadsAcross[j * width + i] = Number(onward && !isExit[area.vertex(i, j)]);
    }
  }
  let j = rows.find((row) => leads(0, row));
  if (j === undefined) return undefined;
  const path = [area.vertex(0, j)];
  for (let i = 0; i < width - 1; ) {
    if (leads(i + 1, j)) i++;
    else j++;
    path.push(area.vertex(i, j));
  }
  return path;
}
