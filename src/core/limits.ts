import { InputError } from './errors.ts';
import { formatCount } from './words.ts';

export const LIMITS = {
  cells: 2048 * 2048,
  vertices: 500_000,
  edges: 5_000_000,
  fileBytes: 64 * 2 ** 20,
  /** Brackets or elements inside one another, in any file. */
  nesting: 100,
  /** What one trace, or one search for the optimum, may hold. */
  workBytes: 2 ** 30,
  /** Steps are stored as 32-bit integers. */
  steps: 2 ** 31 - 2,
} as const;

/** Call this with a declared size, before allocating anything for it. */
export function checkLimit(what: 'cells' | 'vertices' | 'edges', count: number): void {
  if (count > LIMITS[what]) {
    throw new InputError(
      `${formatCount(count)} ${what} are more than the limit of ${formatCount(LIMITS[what])}.`,
    );
  }
}
