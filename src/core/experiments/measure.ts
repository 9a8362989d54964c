import type { Strategy } from '../engine/strategy.ts';
import { LimitError, RuleError } from '../errors.ts';
import type { Instance } from '../graph/instance.ts';
import { LIMITS } from '../limits.ts';
import { type Run, startRun } from '../run.ts';
import type { StrategyName } from '../strategies/catalog.ts';
import type { StrategyOptions } from '../strategies/programs.ts';
import { summarize } from '../summary.ts';
import { formatCount } from '../words.ts';

/** What a sweep or the adversary learns from one run. After an error it holds nothing else. */
export interface Measurement {
  readonly steps?: number;
  readonly ratio?: number;
  readonly moves?: number;
  /** The most colors in any epoch that the run or its bound takes in. */
  readonly colors?: number;
  readonly bound?: number;
  readonly boundHeld?: boolean;
  readonly error?: string;
}

export interface Trial extends StrategyOptions {
  readonly instance: Instance;
  readonly opt: number;
  readonly strategy: StrategyName | Strategy;
  /** Given the finished run, with its trace. Without this, no trace is recorded. */
  readonly inspect?: (run: Run) => void;
}

/** A run this many times longer than its bound, or than leaving one by one, counts as endless. */
const PATIENCE = 64;

function runOut({ instance, opt, strategy, partition, inspect }: Trial): Run {
  const run = startRun(instance, strategy, { record: inspect !== undefined, partition });
  const expected = run.guarantee(opt)?.bound ?? opt * instance.homebases.length;
  const limit = Math.min(PATIENCE * expected, LIMITS.steps);
  while (!run.done) {
    if (run.step >= limit) {
      throw new RuleError(`Agents were still inside after ${formatCount(limit)} steps.`);
    }
    run.advance(limit);
  }
  inspect?.(run);
  return run;
}

/** A strategy's failure is a result here, so that one bad run does not end an experiment. */
export function measure(trial: Trial): Measurement {
  try {
    const { steps, ratio, moves, epochs, bound, boundHeld } = summarize(runOut(trial), trial.opt);
    const colors = epochs.length > 0 ? Math.max(...epochs.map((epoch) => epoch.colors)) : undefined;
    return { steps, ratio, moves, colors, bound, boundHeld };
  } catch (error) {
    if (error instanceof RuleError || error instanceof LimitError) return { error: error.message };
    throw error;
  }
}
