import { formatCount } from '../../core/limits.ts';

/** "1 step", "1,200 steps". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
