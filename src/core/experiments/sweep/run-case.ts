import { InputError, LimitError } from '../../errors.ts';
import { buildInstance } from '../../graph/instance.ts';
import { countRole, Role } from '../../graph/scenario.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import type { StrategyName } from '../../strategies/catalog.ts';
import { generate } from '../generators.ts';
import { type Measurement, measure } from '../measure.ts';
import { optionsOf, type SweepCase } from './spec.ts';

/** One run. It holds no times, so a sweep gives the same rows on any machine. */
export interface SweepRow extends SweepCase, Measurement {
  readonly strategy: StrategyName;
  readonly vertices?: number;
  readonly agents?: number;
  readonly opt?: number;
}

/** A row for each strategy. A scenario that cannot be made or solved gives rows with an error. */
export function runCase(sweepCase: SweepCase, strategies: readonly StrategyName[]): SweepRow[] {
  try {
    const scenario = generate(sweepCase.generator, optionsOf(sweepCase));
    const instance = buildInstance(scenario);
    const { opt } = solveOptimum(instance.graph, instance.homebases);
    const vertices = scenario.roles.length - countRole(scenario, Role.Wall);
    const facts = { vertices, agents: instance.homebases.length, opt };
    return strategies.map((strategy) => ({
      ...sweepCase,
      strategy,
      ...facts,
      ...measure({ instance, opt, strategy }),
    }));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    return strategies.map((strategy) => ({ ...sweepCase, strategy, error: error.message }));
  }
}
