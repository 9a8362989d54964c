import { NONE } from '../core/graph/graph.ts';
import type { GridShape } from '../core/graph/lattice.ts';
import { type Box, between, boxOf, distance, type Point } from './geometry.ts';
import { cellNumber, cellUnder, centerX, centerY, TILINGS, type Tiling } from './tiling.ts';

export class GridLayout {
  readonly isGrid = true;
  readonly unit = 1;
  readonly bounds: Box;
  private readonly grid: GridShape;
  private readonly tiling: Tiling;

  constructor({ lattice, width, height }: GridShape) {
    this.grid = { lattice, width, height };
    this.tiling = TILINGS[lattice];
    const { pitchX, pitchY, extraX, extraY } = this.tiling;
    this.bounds = {
      left: 0,
      top: 0,
      right: width * pitchX + extraX,
      bottom: height * pitchY + extraY,
    };
  }

  x(vertex: number): number {
    const row = (vertex / this.grid.width) | 0;
    return centerX(this.tiling, vertex - row * this.grid.width, row);
  }

  y(vertex: number): number {
    const row = (vertex / this.grid.width) | 0;
    return centerY(this.tiling, vertex - row * this.grid.width, row);
  }

  vertexAt(point: Point): number {
    return cellNumber(this.grid, ...cellUnder(this.tiling, point.x, point.y));
  }

  verticesAlong(a: Point, b: Point): number[] {
    return cellsAlong(this.grid, a, b);
  }

  verticesInRectangle(a: Point, b: Point): number[] {
    const { width, height } = this.grid;
    const [first, last] = [a, b].map((point) => {
      const [x, y] = cellUnder(this.tiling, point.x, point.y);
      return { x, y };
    });
    const box = boxOf(first, last);
    const cells: number[] = [];
    for (let y = Math.max(0, box.top); y <= Math.min(height - 1, box.bottom); y++) {
      for (let x = Math.max(0, box.left); x <= Math.min(width - 1, box.right); x++) {
        cells.push(y * width + x);
      }
    }
    return cells;
  }
}

/** Crosses one side at a time, so that a stroke through a corner leaves no gap either. */
function cellsAlong(grid: GridShape, a: Point, b: Point): number[] {
  const tiling = TILINGS[grid.lattice];
  let [x, y] = cellUnder(tiling, a.x, a.y);
  const cells = [cellNumber(grid, x, y)];
  const samples = Math.ceil(distance(a, b) * 4);
  for (let i = 1; i <= samples; i++) {
    const point = between(a, b, i / samples);
    const [toX, toY] = cellUnder(tiling, point.x, point.y);
    const goal = { x: centerX(tiling, toX, toY), y: centerY(tiling, toX, toY) };
    const gap = ([cx, cy]: number[]): number =>
      distance(goal, { x: centerX(tiling, cx, cy), y: centerY(tiling, cx, cy) });
    while (x !== toX || y !== toY) {
      const around = tiling.sides(x, y).map(([, , columns, rows]) => [x + columns, y + rows]);
      [x, y] = around.reduce((best, cell) => (gap(cell) < gap(best) ? cell : best));
      cells.push(cellNumber(grid, x, y));
    }
  }
  return [...new Set(cells)].filter((cell) => cell !== NONE);
}
