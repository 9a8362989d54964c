import { NONE } from '../../graph/graph.ts';
import type { GridShape } from '../../graph/lattice.ts';
import type { Areas } from './partition.ts';
import type { PartitionBuilder } from './partition-builder.ts';

/** A B-area in local coordinates: column i from the left, row j from the bottom, both from 0. */
export interface Area {
  readonly width: number;
  readonly height: number;
  vertex(i: number, j: number): number;
}

/** Squares of side B/2, anchored at the lower left as drawn. */
export function cutIntoAreas({ width, height }: GridShape, B: number): Areas {
  const starts = (length: number): number[] =>
    Array.from({ length: Math.ceil(length / (B / 2)) }, (_, index) => (index * B) / 2);
  const bottoms = starts(height).map((fromBottom) => height - fromBottom);
  return { xs: [...starts(width), width], ys: [0, ...bottoms.reverse()] };
}

export function forEachArea(grid: GridShape, { xs, ys }: Areas, visit: (area: Area) => void): void {
  for (let b = ys.length - 1; b > 0; b--) {
    for (let a = 0; a + 1 < xs.length; a++) {
      const corner = (ys[b] - 1) * grid.width + xs[a];
      visit({
        width: xs[a + 1] - xs[a],
        height: ys[b] - ys[b - 1],
        vertex: (i, j) => corner + i - j * grid.width,
      });
    }
  }
}

export function rowOf(area: Area, j: number): number[] {
  const row: number[] = [];
  for (let i = 0; i < area.width; i++) row.push(area.vertex(i, j));
  return row;
}

export function columnOf(area: Area, i: number): number[] {
  const column: number[] = [];
  for (let j = 0; j < area.height; j++) column.push(area.vertex(i, j));
  return column;
}

/** 0 to `count` - 1, those nearest the middle first. A central spine makes a shallow tree. */
export function fromTheMiddle(count: number): number[] {
  const order: number[] = [];
  for (let k = 0; k < count; k++) order.push(((count - 1) >> 1) + (k % 2 ? (k + 1) / 2 : -k / 2));
  return order;
}

/**
 * Adds an area's one gathering zone: an exit-free path, the spine, with ribs along the lines that
 * cross it. A rib stops at an exit, and what is left of its line is a self-sufficient zone.
 */
export function addSpineAndRibs(
  builder: PartitionBuilder,
  spine: readonly number[],
  lines: readonly number[][],
): void {
  const { onSpine, graph } = builder;
  spine.forEach((vertex, index) => {
    builder.attach(vertex, index === 0 ? NONE : spine[index - 1]);
    onSpine[vertex] = 1;
  });
  const cutOff: number[][] = [];
  for (const line of lines) {
    let high = line.findLastIndex((vertex) => onSpine[vertex]);
    let low = line.findIndex((vertex) => onSpine[vertex]);
    for (; high + 1 < line.length && !graph.isExit[line[high + 1]]; high++) {
      builder.attach(line[high + 1], line[high]);
    }
    for (; low > 0 && !graph.isExit[line[low - 1]]; low--) builder.attach(line[low - 1], line[low]);
    if (low > 0) cutOff.push(line.slice(0, low));
    if (high + 1 < line.length) cutOff.push(line.slice(high + 1));
  }
  builder.closeGathering();
  for (const piece of cutOff) builder.addSelfSufficient(piece);
}
