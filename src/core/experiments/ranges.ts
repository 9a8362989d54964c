import { InputError } from '../errors.ts';
import { formatCount } from '../words.ts';

export interface Range {
  readonly min: number;
  readonly max: number;
  /** Whole numbers only, unless this is set. */
  readonly fractions?: boolean;
}

export const SEED_RANGE: Range = { min: 0, max: 2 ** 32 - 1 };

/** `what` starts the message, as in "The density". */
export function checkRange(what: string, value: number, { min, max, fractions }: Range): void {
  if (value >= min && value <= max && (fractions || Number.isInteger(value))) return;
  const kind = fractions ? 'a number' : 'a whole number';
  throw new InputError(
    `${what} must be ${kind} from ${formatCount(min)} to ${formatCount(max)}, not ${value}.`,
  );
}
