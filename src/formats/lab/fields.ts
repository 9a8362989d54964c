import { InputError } from '../../core/errors.ts';
import { MAX_SWEEP_RUNS } from '../../core/experiments/sweep/spec.ts';
import { formatCount } from '../../core/words.ts';

/** Settings as people type them. Links, forms and command-line flags all hold this one form. */
export type Fields = Readonly<Record<string, string | undefined>>;

/** `name` is the field's, for the message. */
export type Parser<T> = (text: string, name: string) => T;

export type Parsers<T> = { readonly [Name in keyof T]: Parser<T[Name]> };

function refuse(name: string, text: string, problem: string): never {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  throw new InputError(`In ${name}, “${shown}” ${problem}.`);
}

export const number: Parser<number> = (text, name) =>
  /^\s*(\d+\.?\d*|\.\d+)(e-?\d+)?\s*$/i.test(text)
    ? Number(text)
    : refuse(name, text, 'is not a number of 0 or more');

export function oneOf<T extends string>(choices: readonly T[]): Parser<T> {
  return (text, name) =>
    choices.find((choice) => choice === text.trim().toLowerCase()) ??
    refuse(name, text, `is not one of ${choices.join(', ')}`);
}

/** Items apart by commas or spaces. There is at least one, and repeats count once. */
export function listOf<T>(parse: Parser<T | readonly T[]>): Parser<readonly T[]> {
  return (text, name) => {
    const items = new Set<T>();
    let count = 0;
    for (const word of text.split(/[\s,;]+/).filter(Boolean)) {
      for (const item of [parse(word, name)].flat() as T[]) {
        if (++count > MAX_SWEEP_RUNS) refuse(name, text, 'has too many values');
        items.add(item);
      }
    }
    if (items.size === 0) throw new InputError(`Give at least one value for ${name}.`);
    return [...items];
  };
}

/** Such as "8, 16" or "1-10". */
export const numbers: Parser<readonly number[]> = listOf<number>((text, name) => {
  const range = /^(\d+)(?:-|–|\.\.)(\d+)$/.exec(text);
  if (!range) return number(text, name);
  const [first, last] = [Number(range[1]), Number(range[2])];
  if (last < first) refuse(name, text, 'runs backward');
  if (!(last - first < MAX_SWEEP_RUNS)) {
    refuse(name, text, `has more than ${formatCount(MAX_SWEEP_RUNS)} values`);
  }
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
});

/** Three or more whole numbers in a row become a range. */
function writeList(items: readonly unknown[]): string {
  const words: string[] = [];
  for (let i = 0; i < items.length; i++) {
    const first = items[i];
    let length = 1;
    while (Number.isInteger(first) && items[i + length] === Number(first) + length) length++;
    if (length >= 3) i += length - 1;
    words.push(length >= 3 ? `${first}-${items[i]}` : String(first));
  }
  return words.join(',');
}

export function writeFields(settings: object): Record<string, string> {
  return Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [name, writeList([value].flat())]),
  );
}

/** A field that is missing takes its default. Fields with other names are ignored. */
export function readFields<T extends object>(fields: Fields, parsers: Parsers<T>, defaults: T): T {
  const names = Object.keys(parsers) as (keyof T & string)[];
  const entries = names.map((name) => {
    const text = fields[name];
    return [name, text === undefined ? defaults[name] : parsers[name](text, name)];
  });
  return Object.fromEntries(entries);
}

/** Refuses what a later release wrote, which this one might misread. */
export function checkVersion(what: string, version: unknown): void {
  if (version === undefined || String(version) === '1') return;
  throw new InputError(
    `This ${what} has version ${String(version).slice(0, 20)}, and this release of Evac Lab reads only version 1.`,
  );
}
