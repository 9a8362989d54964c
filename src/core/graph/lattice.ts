export const LATTICES = ['square', 'triangular', 'hexagonal'] as const;

/** The paper's names. They describe the graph, not the shape of the cells. */
export type Lattice = (typeof LATTICES)[number];

export const LATTICE_DEGREE: Record<Lattice, number> = { square: 4, triangular: 6, hexagonal: 3 };

export interface GridShape {
  readonly lattice: Lattice;
  readonly width: number;
  readonly height: number;
}

/** The x and y of each neighbor in turn, as differences, in ascending order of the vertices. */
const SQUARE = [0, -1, -1, 0, 1, 0, 0, 1];
const TRIANGULAR_ROWS = [
  [-1, -1, 0, -1, -1, 0, 1, 0, -1, 1, 0, 1],
  [0, -1, 1, -1, -1, 0, 1, 0, 0, 1, 1, 1],
];
const HEXAGONAL_CELLS = [SQUARE.slice(2), SQUARE.slice(0, 6)];

/** The ways from a cell to its neighbors, as x and y in turn. Some may lead off the grid. */
export function waysFrom(lattice: Lattice, x: number, y: number): readonly number[] {
  if (lattice === 'square') return SQUARE;
  return lattice === 'triangular' ? TRIANGULAR_ROWS[y % 2] : HEXAGONAL_CELLS[(x + y) % 2];
}
