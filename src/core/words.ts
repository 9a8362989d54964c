const NUMBERS = new Intl.NumberFormat('en-US');

export function formatCount(count: number): string {
  return NUMBERS.format(count);
}

/** "1 step", "1,200 steps". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
