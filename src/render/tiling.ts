import { NONE } from '../core/graph/graph.ts';
import type { GridShape, Lattice } from '../core/graph/lattice.ts';

/** A corner of a cell, from its center, and the cell across the side that starts at that corner. */
export type Side = readonly [x: number, y: number, columns: number, rows: number];

/** How a lattice's cells tile the plane. Cell (0, 0) touches both axes. */
export interface Tiling {
  /** From one column to the next, and from one row to the next. */
  readonly pitchX: number;
  readonly pitchY: number;
  /** How far the last column and the last row stick out past their pitch. */
  readonly extraX: number;
  readonly extraY: number;
  /** The center of cell (0, 0). */
  readonly originX: number;
  readonly originY: number;
  /** How far odd rows are shifted right, and how far the centers of cells with x + y odd are raised. */
  readonly shift: number;
  readonly lift: number;
  /** Clockwise. */
  sides(x: number, y: number): readonly Side[];
}

const ROOT_3 = Math.sqrt(3);

const SQUARE: readonly Side[] = [
  [-0.5, -0.5, 0, -1],
  [0.5, -0.5, 1, 0],
  [0.5, 0.5, 0, 1],
  [-0.5, 0.5, -1, 0],
];

const RADIUS = 1 / ROOT_3;
const HEXAGONS = [0, 1].map((odd): Side[] => [
  [-0.5, -RADIUS / 2, odd - 1, -1],
  [0, -RADIUS, odd, -1],
  [0.5, -RADIUS / 2, 1, 0],
  [0.5, RADIUS / 2, odd, 1],
  [0, RADIUS, odd - 1, 1],
  [-0.5, RADIUS / 2, -1, 0],
]);

// A cell with x + y even is joined to the one below, so it stands on its base.
const TRIANGLES: readonly Side[][] = [
  [
    [0, -1, 1, 0],
    [ROOT_3 / 2, 0.5, 0, 1],
    [-ROOT_3 / 2, 0.5, -1, 0],
  ],
  [
    [-ROOT_3 / 2, -0.5, 0, -1],
    [ROOT_3 / 2, -0.5, 1, 0],
    [0, 1, -1, 0],
  ],
];

/** In each, joined cells have their centers 1 apart, and a circle of diameter 1 fills a cell. */
export const TILINGS: Record<Lattice, Tiling> = {
  square: {
    pitchX: 1,
    pitchY: 1,
    extraX: 0,
    extraY: 0,
    originX: 0.5,
    originY: 0.5,
    shift: 0,
    lift: 0,
    sides: () => SQUARE,
  },
  triangular: {
    pitchX: 1,
    pitchY: 1.5 * RADIUS,
    extraX: 0.5,
    extraY: RADIUS / 2,
    originX: 0.5,
    originY: RADIUS,
    shift: 0.5,
    lift: 0,
    sides: (_, y) => HEXAGONS[y & 1],
  },
  hexagonal: {
    pitchX: ROOT_3 / 2,
    pitchY: 1.5,
    extraX: ROOT_3 / 2,
    extraY: 0,
    originX: ROOT_3 / 2,
    originY: 1,
    shift: 0,
    lift: 0.5,
    sides: (x, y) => TRIANGLES[(x + y) & 1],
  },
};

export function centerX(tiling: Tiling, x: number, y: number): number {
  return tiling.originX + x * tiling.pitchX + (y & 1) * tiling.shift;
}

export function centerY(tiling: Tiling, x: number, y: number): number {
  return tiling.originY + y * tiling.pitchY - ((x + y) & 1) * tiling.lift;
}

/** NONE outside the grid. */
export function cellNumber({ width, height }: GridShape, x: number, y: number): number {
  return x >= 0 && y >= 0 && x < width && y < height ? y * width + x : NONE;
}

/** The column and row under a point, on the endless lattice: a cell is all that is nearest to it. */
export function cellUnder(tiling: Tiling, px: number, py: number): [number, number] {
  const column = Math.floor(px / tiling.pitchX);
  const row = Math.floor(py / tiling.pitchY);
  let best: [number, number] = [column, row];
  let least = Infinity;
  for (let y = row - 1; y <= row + 1; y++) {
    for (let x = column - 1; x <= column + 1; x++) {
      const squared = (centerX(tiling, x, y) - px) ** 2 + (centerY(tiling, x, y) - py) ** 2;
      if (squared < least) [least, best] = [squared, [x, y]];
    }
  }
  return best;
}
