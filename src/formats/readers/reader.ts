import type { Lattice } from '../../core/graph/lattice.ts';

export interface ReaderOptions {
  /** For grids whose file names no lattice. Square by default. */
  readonly lattice?: Lattice;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** NaN for anything but a plain decimal. `Number` alone takes "" for 0 and "0x10" for 16. */
export function parseDecimal(text: string): number {
  return DECIMAL.test(text) ? Number(text) : Number.NaN;
}

export function isWhole(text: string): boolean {
  return /^\d+$/.test(text);
}

/** Fields apart by spaces, or by what a spreadsheet put there. */
export function fieldsOf(line: string): string[] {
  return line.split(/[\s;,]+/, 32).filter((field) => field !== '');
}

export function skippedTitle(lines: readonly number[]): string[] {
  if (lines.length === 0) return [];
  const span = lines.length === 1 ? `line ${lines[0]}` : `lines ${lines[0]} to ${lines.at(-1)}`;
  return [`Skipped ${span} as a title.`];
}
