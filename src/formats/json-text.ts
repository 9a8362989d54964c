import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { formatCount } from '../core/words.ts';
import { byPath, type Locate } from './json-values.ts';
import { errorAtLine, quote } from './messages.ts';
import { lineAt } from './text.ts';

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const MAX_CONTAINERS = LIMITS.edges + 4 * LIMITS.vertices;
/** Longer objects are tables of other data, which no reader looks into. */
const KEYS_CHECKED = 32;

/**
 * Checks JSON without building it. `JSON.parse` has no limits, names no line in most engines, and
 * drops a repeated key in silence.
 */
class JsonScanner {
  /** Python writes NaN and Infinity, which JSON lacks. Their spans, to be read as null. */
  readonly notNumbers: [number, number][] = [];
  /** Where the wanted top-level field, or the wanted item in it, starts. */
  found = 0;
  private at = 0;
  private containers = 0;
  private field = '';

  constructor(
    private readonly text: string,
    private readonly wanted?: { field: string; index?: number },
  ) {}

  scan(): this {
    this.value(1);
    if (this.peek() !== undefined) this.expected('the end of the file');
    return this;
  }

  private fail(cause: string): never {
    throw errorAtLine(lineAt(this.text, this.at), cause);
  }

  private expected(what: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split('\n')[0];
    const found = this.at < this.text.length ? quote(rest) : 'the end of the file';
    this.fail(`The JSON is broken: expected ${what}, but found ${found}.`);
  }

  private peek(): string | undefined {
    for (let code = this.text.charCodeAt(this.at); code === 32 || code === 10 || code === 9; ) {
      code = this.text.charCodeAt(++this.at);
    }
    return this.text[this.at];
  }

  private value(depth: number): void {
    const char = this.peek();
    if (char === '"') this.string();
    else if (char === '{' || char === '[') this.container(char === '{' ? '}' : ']', depth);
    else {
      const start = this.at;
      this.match(SCALAR, 'a value');
      const last = this.text[this.at - 1];
      if (last === 'N' || last === 'y') this.notNumbers.push([start, this.at]);
    }
  }

  private match(pattern: RegExp, what: string): void {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) this.expected(what);
    this.at = pattern.lastIndex;
  }

  private string(): void {
    for (this.at++; ; ) {
      const code = this.text.charCodeAt(this.at);
      if (code === 34) break;
      if (code === 92) this.match(ESCAPE, 'an escape such as \\\\');
      else if (code >= 32) this.at++;
      else this.expected('a closing quote');
    }
    this.at++;
  }

  private container(close: string, depth: number): void {
    if (depth > LIMITS.nesting) this.fail(`Nesting passes the limit of ${LIMITS.nesting} levels.`);
    if (++this.containers > MAX_CONTAINERS) {
      this.fail(`Lists and objects pass the limit of ${formatCount(MAX_CONTAINERS)}.`);
    }
    const keys: string[] = [];
    this.at++;
    for (let index = 0; this.peek() !== close; index++) {
      if (index > 0 && this.text[this.at] !== ',') this.expected(`a comma or ${close}`);
      if (index > 0) this.at++;
      if (close === '}') this.key(keys, depth);
      if (this.wanted?.field === this.field) {
        const isItem = depth === 2 && this.wanted.index === index;
        if (this.peek() && (depth === 1 || isItem)) this.found = this.at;
      }
      this.value(depth + 1);
    }
    this.at++;
  }

  private key(earlier: string[], depth: number): void {
    if (this.peek() !== '"') this.expected('a name in double quotes');
    const start = this.at + 1;
    this.string();
    const key = this.text.slice(start, this.at - 1);
    if (earlier.includes(key)) this.fail(`The field ${quote(key)} is given twice.`);
    if (earlier.length < KEYS_CHECKED) earlier.push(key);
    if (depth === 1) this.field = key.toLowerCase();
    if (this.peek() !== ':') this.expected('a colon');
    this.at++;
  }
}

/** For text from `decodeText`. `locate` names the line of a field, for later complaints. */
export function parseJson(text: string): { value: unknown; locate: Locate } {
  if (text.trim() === '') throw new InputError('The file is empty.');
  let [strict, from] = ['', 0];
  for (const [start, end] of new JsonScanner(text).scan().notNumbers) {
    strict += `${text.slice(from, start)}null`;
    from = end;
  }
  const locate: Locate = (field, index) => {
    const { found } = new JsonScanner(text, { field, index }).scan();
    const path = byPath(field, index);
    return found === 0
      ? path
      : `Line ${lineAt(text, found)}, ${path[0].toLowerCase()}${path.slice(1)}`;
  };
  return { value: JSON.parse(strict + text.slice(from)), locate };
}
