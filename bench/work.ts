import { Replay } from '../src/core/engine/replay.ts';
import { buildInstance } from '../src/core/graph/instance.ts';
import type { Scenario } from '../src/core/graph/scenario.ts';
import { planRoutes, solveOptimum } from '../src/core/optimum/optimum.ts';
import { dinicCurve } from '../src/core/optimum/testing/dinic.ts';
import { randomBelow, seededRandom } from '../src/core/random.ts';
import { runToEnd, startRun } from '../src/core/run.ts';
import type { StrategyName } from '../src/core/strategies/catalog.ts';
import type { Figures } from './case.ts';

const BASELINE_MS = 60_000;
const SEEKS = 200;

/** OPT, the curve and the cut, as a run needs them. */
export function optimumAlone(scenario: Scenario): Figures {
  const { graph, homebases } = buildInstance(scenario);
  return { opt: solveOptimum(graph, homebases).opt };
}

/** The routes, which only a replay of `optimal` needs. */
export function routesAlone(scenario: Scenario): Figures {
  const { graph, homebases } = buildInstance(scenario);
  return { routes: planRoutes(graph, homebases).length };
}

/** Both, where one search serves them. */
export function optimum(scenario: Scenario): Figures {
  const start = performance.now();
  const { graph, homebases } = buildInstance(scenario);
  const result = solveOptimum(graph, homebases);
  const optMs = performance.now() - start;
  return { optMs, opt: result.opt, routes: result.routes.length };
}

export function baseline(scenario: Scenario): Figures {
  const end = performance.now() + BASELINE_MS;
  const { graph, homebases } = buildInstance(scenario);
  let step = 0;
  for (const out of dinicCurve(graph, homebases)) {
    step++;
    if (out < homebases.length && performance.now() > end) return { cutOffAtStep: step, out };
  }
  return { opt: step };
}

/** A recorded run, streamed into a replay, without OPT. */
export function record(scenario: Scenario, strategy: StrategyName): Figures {
  const start = performance.now();
  const run = startRun(buildInstance(scenario), strategy);
  const replay = new Replay(scenario);
  const stream = (): void => {
    for (const chunk of run.takeChunks()) replay.append(chunk);
  };
  while (run.moves === 0) run.advance();
  stream();
  const firstChunkMs = performance.now() - start;
  while (!run.done) run.advance();
  stream();
  return { firstChunkMs, steps: replay.steps, moves: run.moves };
}

/** Records a run, and gives the work of jumping about in it. */
export function seeking(scenario: Scenario): () => Figures {
  const replay = new Replay(scenario, runToEnd(buildInstance(scenario), 'framework').takeChunks());
  const random = seededRandom(1);
  return () => {
    const times = Float64Array.from({ length: SEEKS }, () => {
      const start = performance.now();
      replay.frameAt(replay.activeSteps[randomBelow(random, replay.activeSteps.length)]);
      return performance.now() - start;
    }).sort();
    return { seeks: SEEKS, medianMs: times[SEEKS / 2], worstMs: times[SEEKS - 1] };
  };
}
