import { create } from 'zustand';
import { Canceled } from '../worker/lane.ts';

export interface Notice {
  readonly text: string;
  /** A problem stays until it is dismissed. */
  readonly isProblem: boolean;
}

export const useNotice = create<{ notice?: Notice }>(() => ({}));

export function inform(text: string): void {
  useNotice.setState({ notice: { text, isProblem: false } });
}

export function messageOf(error: unknown): string {
  // An error from a worker keeps its name, but not its class.
  if (error instanceof Error && error.name === 'RangeError')
    return 'There is not enough memory for this. Your drawing is safe.';
  return error instanceof Error ? error.message : String(error);
}

export function complain(error: unknown): void {
  if (error instanceof Canceled) return;
  useNotice.setState({ notice: { text: messageOf(error), isProblem: true } });
}
