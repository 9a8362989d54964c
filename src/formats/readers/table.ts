import Papa from 'papaparse';
import { errorAtLine } from '../messages.ts';
import { linesOf } from '../text.ts';

export interface Row {
  readonly cells: string[];
  readonly line: number;
}

const SAMPLE_ROWS = 200;
const COMMENT = /^(#|%|\/\/|sep=.$)/i;

/** The separator that splits most lines outside quotes. Undefined means spaces. */
export function separatorOf(text: string): string | undefined {
  const sample: string[] = [];
  for (const line of linesOf(text)) {
    const bare = line.text.slice(0, 2000).replace(/"[^"]*"|\{.*\}$/g, '_');
    if (!COMMENT.test(bare) && sample.push(bare) === SAMPLE_ROWS) break;
  }
  // Ids such as 0,1 may stand apart by spaces.
  if (sample.every((line) => /^\d+,\d+ +\d+,\d+$/.test(line))) return undefined;
  return ['\t', ';', ',', '|'].find(
    (sign) => sample.filter((line) => line.includes(sign)).length * 2 >= sample.length,
  );
}

/** The rows that hold anything, with trimmed cells and without comments. */
export function* rowsOfTable(
  text: string,
  separator: string | undefined,
): Generator<Row, undefined> {
  const parser = new Papa.Parser({ delimiter: separator });
  let open: { text: string; number: number } | undefined;
  for (const next of linesOf(separator === '\t' ? text.replace(/^\t/gm, '""\t') : text)) {
    if (!open && COMMENT.test(next.text)) continue;
    const line = open ? { ...open, text: `${open.text}\n${next.text}` } : next;
    let cells: string[];
    if (!separator) {
      const words = line.text.replace(/\s(#|\{).*/, '').match(/"[^"]*"|\S+/g) ?? [];
      cells = words.map((word) => word.replace(/^"(.*)"$/, '$1'));
    } else if (line.text.includes('"')) {
      const { data, errors } = parser.parse(
        line.text.replaceAll(`${separator} "`, `${separator}"`),
        0,
        false,
      );
      // A quoted cell may go on for a few lines.
      open = errors.length > 0 ? line : undefined;
      if (open && next.number - open.number > 50) break;
      if (open) continue;
      cells = data[0];
    } else cells = line.text.split(separator);
    cells = cells.map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) yield { cells, line: line.number };
  }
  if (open) throw errorAtLine(open.number, 'A quotation mark here is never closed.');
}
