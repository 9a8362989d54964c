import type { Run } from './engine/run.ts';
import type { Guarantee } from './engine/strategy.ts';

export interface Summary {
  readonly steps: number;
  readonly moves: number;
  /** Through the epoch that the bound counts up to or the last one run, whichever is later. */
  readonly epochs: readonly { readonly B: number; readonly colors: number }[];
  readonly opt?: number;
  readonly ratio?: number;
  readonly bound?: number;
  readonly boundHeld?: boolean;
}

/** The figures of a finished run. The bound is checked, never assumed. */
export function summarize(
  run: Run,
  opt?: number,
  guarantee: Guarantee | undefined = opt === undefined ? undefined : run.guarantee(opt),
): Summary {
  const { step: steps, moves } = run;
  const counted = guarantee && steps <= guarantee.bound ? guarantee.epochs : run.epochs();
  return {
    steps,
    moves,
    epochs: counted.map(({ B, colors }) => ({ B, colors })),
    ...(opt !== undefined && { opt, ratio: steps / opt }),
    ...(guarantee && { bound: guarantee.bound, boundHeld: steps <= guarantee.bound }),
  };
}
