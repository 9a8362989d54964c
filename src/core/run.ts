import { DistributedRun } from './engine/distributed-run.ts';
import type { Run } from './engine/run.ts';
import { ScheduledRun } from './engine/scheduled-run.ts';
import type { Strategy } from './engine/strategy.ts';
import type { RunOptions as WorldOptions } from './engine/world.ts';
import type { Graph } from './graph/graph.ts';
import type { Instance } from './graph/instance.ts';
import { planRoutes } from './optimum/optimum.ts';
import { type Sliced, toEnd } from './sliced.ts';
import type { StrategyName } from './strategies/catalog.ts';
import { programOf, type StrategyOptions } from './strategies/programs.ts';

export type { Run };

export interface RunOptions extends WorldOptions, StrategyOptions {}

/** `optimal` solves the whole instance before it returns. With routes at hand, use `startSchedule`. */
export function startRun(
  instance: Instance,
  strategy: StrategyName | Strategy,
  options: RunOptions = {},
): Run {
  if (typeof strategy !== 'string') return new DistributedRun(instance, strategy, options);
  const program = programOf(strategy);
  return program
    ? new DistributedRun(instance, (graph) => program(graph, options), options)
    : startSchedule(instance, planRoutes(instance.graph, instance.homebases), options);
}

/**
 * The strategy's promise for a map: wherever the agents stand, it takes at most this many times
 * OPT. Undefined if it makes none. Runs on the same Graph object share the work.
 */
export function* searchPromise(graph: Graph, strategy: StrategyName): Sliced<number | undefined> {
  const work = programOf(strategy)?.(graph, {}).promise?.();
  return work && (yield* work);
}

export function solvePromise(graph: Graph, strategy: StrategyName): number | undefined {
  return toEnd(searchPromise(graph, strategy));
}

export function startSchedule(
  instance: Instance,
  routes: readonly Int32Array[],
  options: RunOptions = {},
): Run {
  return new ScheduledRun(instance, routes, options);
}

export function runToEnd(
  instance: Instance,
  strategy: StrategyName | Strategy,
  options: RunOptions = {},
): Run {
  const run = startRun(instance, strategy, options);
  while (!run.done) run.advance();
  return run;
}
