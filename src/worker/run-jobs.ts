import { transfer } from 'comlink';
import type { AgentReport, Guarantee } from '../core/engine/strategy.ts';
import type { Epoch } from '../core/engine/timetable.ts';
import { chunkBuffers, type TraceChunk } from '../core/engine/trace.ts';
import { RuleError } from '../core/errors.ts';
import { buildGraph } from '../core/graph/graph.ts';
import { buildInstance, findObstacle, type Obstacle } from '../core/graph/instance.ts';
import type { Scenario } from '../core/graph/scenario.ts';
import { type Run, type RunOptions, startRun, startSchedule } from '../core/run.ts';
import type { StrategyChoice, StrategyName } from '../core/strategies/catalog.ts';
import type { StrategyOptions } from '../core/strategies/programs.ts';
import { type Summary, summarize } from '../core/summary.ts';
import { Inspector } from './inspector.ts';
import { type PackedRoutes, unpackRoutes } from './optimum-jobs.ts';
import { inSlices, reportClock } from './pacing.ts';

export { routes, solve } from './optimum-jobs.ts';

export interface RunRequest<Choice = StrategyChoice> extends StrategyOptions {
  readonly scenario: Scenario;
  readonly strategy: Choice;
}

export interface RunProgress {
  readonly chunks: TraceChunk[];
  readonly epochs: readonly Epoch[];
}

let latest: Run | undefined;
let inspector: Inspector | undefined;

/** A central strategy plays the `schedule` that the search for OPT found. */
function start(
  { scenario, strategy, partition }: RunRequest<StrategyName>,
  schedule: PackedRoutes | undefined,
  options?: RunOptions,
): Run {
  const instance = buildInstance(scenario);
  return schedule
    ? startSchedule(instance, unpackRoutes(schedule), options)
    : startRun(instance, strategy, { ...options, partition });
}

/** Streams the trace through `report`, or says why there can be no run. */
export async function run(
  request: RunRequest<StrategyName>,
  schedule: PackedRoutes | undefined,
  report: (progress: RunProgress) => Promise<void> | void,
): Promise<Obstacle | undefined> {
  latest = undefined;
  const obstacle = findObstacle(request.scenario, buildGraph(request.scenario));
  if (obstacle) return obstacle;
  await stream(start(request, schedule), report);
  return undefined;
}

/** Makes a run in slices. If it fails, the steps before the failure are still reported. */
export async function stream(
  current: Run,
  report: (progress: RunProgress) => Promise<void> | void,
  advance: () => void = () => current.advance(),
): Promise<void> {
  latest = current;
  const isDue = reportClock();
  const flush = (): Promise<void> | void => {
    const chunks = current.takeChunks();
    return report(transfer({ chunks, epochs: current.epochs() }, chunks.flatMap(chunkBuffers)));
  };
  const finished = await inSlices(
    () => {
      advance();
      return current.done;
    },
    () => isDue() && flush(),
  ).catch(async (error) => {
    if (error instanceof RuleError) await flush();
    throw error;
  });
  if (finished) await flush();
}

/** For the run that this worker made last. */
export function conclude(opt: number): { summary: Summary; guarantee?: Guarantee } | undefined {
  return latest && { summary: summarize(latest, opt), guarantee: latest.guarantee(opt) };
}

/** Names the run that `describe` is about. */
export function inspect(
  request: RunRequest<StrategyName>,
  schedule: PackedRoutes | undefined,
): void {
  inspector?.close();
  inspector = new Inspector(() => start(request, schedule, { record: false }));
}

export async function describe(homebase: number, step: number): Promise<AgentReport | undefined> {
  return inspector?.describe(homebase, step);
}
