import { InputError } from '../core/errors.ts';
import { quote, withPlace } from './messages.ts';

export type JsonObject = Record<string, unknown>;

/** Names a field, or an item of a list, in a message. A reader of text adds the line. */
export type Locate = (field: string, index?: number) => string;

export const byPath: Locate = (field, index) =>
  index === undefined ? `Field "${field}"` : `Item ${index + 1} of "${field}"`;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function unexpected(wanted: string, value: unknown): InputError {
  let found = value === undefined ? 'nothing' : 'an object';
  if (typeof value === 'string') found = quote(value);
  else if (Array.isArray(value)) found = `a list of ${value.length}`;
  else if (value !== undefined && !isObject(value)) found = String(value);
  return new InputError(`Expected ${wanted}, but found ${found}.`);
}

/** The same object with its keys in lower case. A key that is so already has the last word. */
export function withLowerKeys(object: JsonObject): JsonObject {
  const keys = Object.keys(object);
  if (keys.every((key) => key === key.toLowerCase())) return object;
  const lower = (key: string): string => (key.toLowerCase() in object ? key : key.toLowerCase());
  return Object.fromEntries(keys.map((key) => [lower(key), object[key]]));
}

export function asObject(value: unknown): JsonObject {
  if (!isObject(value)) throw unexpected('an object', value);
  return withLowerKeys(value);
}

/** A number serves as an id too, unless JSON has already lost some of its digits. */
export function asId(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') throw unexpected('an id', value);
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new InputError('The id has too many digits for a number. Put it in quotes.');
  }
  return String(value);
}

/** The fields of a top-level object. Whatever a check throws gets the field's place. */
export class Fields {
  readonly values: JsonObject;
  readonly locate: Locate;

  constructor(value: unknown, locate: Locate = byPath) {
    this.values = asObject(value);
    this.locate = locate;
  }

  has(field: string): boolean {
    return this.values[field] !== undefined && this.values[field] !== null;
  }

  get<T>(field: string, check: (value: unknown) => T): T {
    return withPlace(
      () => this.locate(field),
      () => check(this.values[field]),
    );
  }

  each(field: string, visit: (item: unknown) => void): void {
    const items = this.get(field, (value) => {
      if (!Array.isArray(value)) throw unexpected('a list', value);
      return value as unknown[];
    });
    let index = 0;
    withPlace(
      () => this.locate(field, index),
      () => {
        for (; index < items.length; index++) visit(items[index]);
      },
    );
  }

  others(known: readonly string[]): string[] {
    return Object.keys(this.values).filter((field) => !known.includes(field));
  }
}
