export type CsvValue = string | number | boolean | undefined;

const NUMBER = /^[+-]?\d+(\.\d+)?$/;
/** A spreadsheet would run a cell that starts so. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

function csvCell(value: CsvValue): string {
  if (typeof value !== 'string') return value === undefined ? '' : String(value);
  const text = FORMULA.test(value) && !NUMBER.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line with its line feed. Text that a spreadsheet would run gets a leading apostrophe. */
export function csvLine(values: readonly CsvValue[]): string {
  return `${values.map(csvCell).join(',')}\n`;
}

export function writeCsv(header: readonly string[], rows: Iterable<readonly CsvValue[]>): string {
  return csvLine(header) + Array.from(rows, csvLine).join('');
}
