import { InputError } from '../../core/errors.ts';
import { GraphBuilder } from '../graph-builder.ts';
import { errorAtLine, quote, withPlace } from '../messages.ts';
import type { Reading } from '../scenario-json.ts';
import { parseDecimal, skippedTitle } from './reader.ts';
import { type Row, rowsOfTable, separatorOf } from './table.ts';

const SAMPLE_ROWS = 200;
const SOURCE =
  /^((source|src|from|start|origin|tail)([ _-]?(node|vertex))?([ _-]?id)?|(node|vertex|id)[ _-]?[1a])$/i;
const TARGET =
  /^((target|tgt|dst|dest|destination|to|end|head)([ _-]?(node|vertex))?([ _-]?id)?|(node|vertex|id)[ _-]?[2b])$/i;

interface Columns {
  /** How many rows come before the first edge. */
  readonly skipped: number;
  readonly ends: readonly [number, number];
  readonly names?: readonly string[];
}

const isNumber = (cell = ''): boolean => !Number.isNaN(parseDecimal(cell.replace(',', '.')));

function findColumns(sample: readonly Row[]): Columns {
  const header = sample.findIndex(
    ({ cells }) =>
      cells.some((cell) => SOURCE.test(cell)) && cells.some((cell) => TARGET.test(cell)),
  );
  // Further down, "start,end" is more likely an edge than a header below a title.
  const isTitle = ({ cells }: Row): boolean =>
    cells.length !== sample[header].cells.length ||
    (!isNumber(cells[0]) && isNumber(sample.at(-1)?.cells[0]));
  if (header >= 0 && sample.slice(0, header).every(isTitle)) {
    const names = sample[header].cells;
    const [source, target] = [SOURCE, TARGET].map((pattern) =>
      names.findIndex((name) => pattern.test(name)),
    );
    return { skipped: header + 1, ends: [source, target], names };
  }
  const [top] = sample;
  if (
    top.cells.some((cell) => /^(source|target)$/i.test(cell)) &&
    top.cells.some((cell) => /^weight$/i.test(cell))
  ) {
    throw errorAtLine(top.line, 'The header needs both a source and a target column.');
  }
  // Otherwise a title or a header shows by a lone cell, or by words above columns of numbers.
  const body = sample.slice(Math.min(3, sample.length - 1));
  const numeric = [0, 1, 2].filter((i) => body.every(({ cells }) => isNumber(cells[i])));
  const isEdge = ({ cells }: Row): boolean =>
    cells.length > 1 &&
    (numeric.length === 0 || cells.length <= numeric[0] || numeric.some((i) => isNumber(cells[i])));
  return { skipped: Math.max(0, sample.findIndex(isEdge)), ends: [0, 1] };
}

export function readEdgeList(text: string): Reading {
  if (/^%%MatrixMarket/i.test(text))
    throw errorAtLine(
      1,
      'Matrix Market files are not supported. Remove the header and the line of sizes to read the rest as an edge list.',
    );
  const separator = separatorOf(text);
  const sample: Row[] = [];
  for (const row of rowsOfTable(text, separator)) if (sample.push(row) === SAMPLE_ROWS) break;
  if (sample.length === 0) throw new InputError('The file holds nothing but comments.');
  const { skipped, ends, names } = findColumns(sample);
  const first = sample[skipped];
  if (!first) throw errorAtLine(sample[skipped - 1].line, 'There are no edges below this header.');
  if (
    !names &&
    first.cells.length > 2 &&
    sample.slice(skipped).every(({ cells }) => cells.every((cell) => cell === '0' || cell === '1'))
  ) {
    throw errorAtLine(first.line, 'This looks like a matrix. List one edge a line instead.');
  }
  const builder = new GraphBuilder();
  builder.notes.push(
    ...skippedTitle(sample.slice(0, names ? skipped - 1 : skipped).map(({ line }) => line)),
  );
  for (const name of names?.filter((each, i) => each && !ends.includes(i)) ?? [])
    builder.ignored.add(name);
  if (!names && first.cells.length > 2)
    builder.notes.push('Ignored the columns after the first two.');
  if (!names && !isNumber(first.cells[0]))
    builder.notes.push(`Found no "source,target" header, so line ${first.line} is an edge.`);

  for (const { cells, line } of rowsOfTable(text, separator)) {
    if (line < first.line) continue;
    const [u, v] = ends.map((i) => cells[i]);
    if (!u || !v)
      throw errorAtLine(
        line,
        `Expected the two ends of an edge, but found ${quote(cells.join(separator ?? ' '))}.`,
      );
    const isRagged = names
      ? cells.length > names.length
      : cells.length !== first.cells.length || (!separator && !cells.slice(2).every(isNumber));
    if (isRagged)
      throw errorAtLine(
        line,
        `With ${cells.length} columns it is unclear which are the ends. List one edge a line, and quote names that hold a separator.`,
      );
    withPlace(
      () => `Line ${line}`,
      () => builder.join(builder.mention(u), builder.mention(v)),
    );
  }
  return builder.finish();
}
