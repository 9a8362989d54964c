import { LimitError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { formatCount } from '../words.ts';

export function checkMemory(bytes: number): void {
  if (bytes <= LIMITS.workBytes) return;
  const allowed = formatCount(Math.ceil(LIMITS.workBytes / 2 ** 20));
  throw new LimitError(
    `The optimum needs more than ${allowed} MB of memory. Try fewer agents or more exits.`,
  );
}
