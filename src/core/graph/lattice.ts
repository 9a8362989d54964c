export const LATTICES = ['square', 'triangular', 'hexagonal'] as const;

/** The paper's names. They describe the graph, not the shape of the cells. */
export type Lattice = (typeof LATTICES)[number];

export const LATTICE_DEGREE: Record<Lattice, number> = { square: 4, triangular: 6, hexagonal: 3 };

export interface GridShape {
  readonly lattice: Lattice;
  readonly width: number;
  readonly height: number;
}

/** Visits each edge of the wall-free grid once, lower vertex first, in ascending order. */
export function forEachLatticeEdge(shape: GridShape, visit: (u: number, v: number) => void): void {
  const { lattice, width, height } = shape;
  const triangular = lattice === 'triangular';
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const u = y * width + x;
      if (x + 1 < width) visit(u, u + 1);
      if (y + 1 === height) continue;
      if (triangular && y % 2 === 0 && x > 0) visit(u, u + width - 1);
      if (lattice !== 'hexagonal' || (x + y) % 2 === 0) visit(u, u + width);
      if (triangular && y % 2 === 1 && x + 1 < width) visit(u, u + width + 1);
    }
  }
}
