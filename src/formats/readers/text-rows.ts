import { checkLimit } from '../../core/limits.ts';
import { ROW_ALPHABET, rolesOfRows } from '../grid-rows.ts';
import type { Reading } from '../scenario-json.ts';
import { linesOf } from '../text.ts';
import { type ReaderOptions, skippedTitle } from './reader.ts';

/** Rows copied from a spreadsheet have a separator after each cell. */
const SPACED = /^[^\s,;]([ \t,;][^\s,;]){1,4096}[,;]*$/;

function cellsOf(line: string): string {
  return SPACED.test(line) ? line.replace(/[\s,;]/g, '') : line;
}

/** Words, as opposed to a row with a slip in it. */
function isTitle(cells: string): boolean {
  const start = cells.slice(0, 200);
  return start.replace(/[.#xa]/gi, '').length > start.length / 2;
}

/** Whether the lines start, below any title, with something that can only be a row of cells. */
export function startsWithRows(lines: readonly string[]): boolean {
  const first = lines.findIndex((line) => !isTitle(cellsOf(line)));
  const rest = lines.slice(first).map(cellsOf);
  const rows = rest.filter((row) => !isTitle(row) && !/[\s,;]/.test(row));
  // "a,x" may be an edge. Real rows have a floor or a wall somewhere, or no separators.
  const isPlain = rows.some((row) => /[.#]/.test(row)) || !/[\s,;]/.test(lines[first] ?? '');
  return first >= 0 && rows.length > rest.length / 2 && isPlain;
}

export function readRows(text: string, { lattice = 'square' }: ReaderOptions): Reading {
  const title: number[] = [];
  const rows: string[] = [];
  const numbers: number[] = [];
  for (const line of linesOf(text)) {
    const cells = cellsOf(line.text);
    if (/^[,;\s]+$/.test(cells)) continue;
    if (rows.length === 0 && isTitle(cells)) title.push(line.number);
    else {
      numbers.push(line.number);
      checkLimit('cells', rows.push(cells) * rows[0].length);
    }
  }
  const [width, height] = [rows[0]?.length ?? 0, rows.length];
  const place = (y: number): string => `Line ${numbers[y]}`;
  const roles = rolesOfRows(rows, { alphabet: ROW_ALPHABET, width, place });
  return { scenario: { kind: 'grid', lattice, width, height, roles }, notes: skippedTitle(title) };
}
