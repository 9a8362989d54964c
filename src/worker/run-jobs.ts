import { transfer } from 'comlink';
import type { AgentReport, Guarantee } from '../core/engine/strategy.ts';
import type { Epoch } from '../core/engine/timetable.ts';
import { chunkBuffers, type TraceChunk } from '../core/engine/trace.ts';
import { buildGraph } from '../core/graph/graph.ts';
import {
  buildInstance,
  findObstacle,
  type Instance,
  type Obstacle,
} from '../core/graph/instance.ts';
import type { Scenario } from '../core/graph/scenario.ts';
import { type Optimum, searchOptimum } from '../core/optimum/optimum.ts';
import { type Run, type Summary, startRun, startSchedule, summarize } from '../core/run.ts';
import type { StrategyName } from '../core/strategies/catalog.ts';
import { inSlices } from './pacing.ts';

/** Each report redraws the page, so the gap between them grows as a run goes on. */
const REPORT_MS = { first: 100, last: 500 };

export interface RunRequest {
  readonly scenario: Scenario;
  readonly strategy: StrategyName;
}

export interface RunProgress {
  readonly chunks: TraceChunk[];
  readonly epochs: readonly Epoch[];
}

export type Solution = Omit<Optimum, 'routes'>;

let latest: Run | undefined;
let inspected: (RunRequest & { run?: Run }) | undefined;

async function search({ graph, homebases }: Instance): Promise<Optimum | undefined> {
  const work = searchOptimum(graph, homebases);
  let optimum: Optimum | undefined;
  await inSlices(() => {
    const { done, value } = work.next();
    if (done) optimum = value;
    return done === true;
  });
  return optimum;
}

export async function solve(scenario: Scenario): Promise<Solution | undefined> {
  const optimum = await search(buildInstance(scenario));
  return optimum && { opt: optimum.opt, curve: optimum.curve, bottleneck: optimum.bottleneck };
}

/** Streams the trace through `report`, and gives its last part, or why there can be no run. */
export async function run(
  { scenario, strategy }: RunRequest,
  report: (progress: RunProgress) => Promise<void> | void,
): Promise<Obstacle | undefined> {
  const obstacle = findObstacle(scenario, buildGraph(scenario));
  if (obstacle) return obstacle;
  const instance = buildInstance(scenario);
  const optimum = strategy === 'optimal' ? await search(instance) : undefined;
  if (strategy === 'optimal' && !optimum) return undefined;
  const current = optimum ? startSchedule(instance, optimum.routes) : startRun(instance, strategy);
  latest = current;
  let gap = REPORT_MS.first;
  let due = performance.now() + gap;
  const flush = (): Promise<void> | void => {
    gap = Math.min(1.2 * gap, REPORT_MS.last);
    due = performance.now() + gap;
    const chunks = current.takeChunks();
    return report(transfer({ chunks, epochs: current.epochs() }, chunks.flatMap(chunkBuffers)));
  };
  const finished = await inSlices(
    () => {
      current.advance();
      return current.done;
    },
    () => performance.now() > due && flush(),
  );
  if (finished) await flush();
  return undefined;
}

/** For the run that this worker made last. */
export function conclude(opt: number): { summary: Summary; guarantee?: Guarantee } | undefined {
  return latest && { summary: summarize(latest, opt), guarantee: latest.guarantee(opt) };
}

export function inspect(request: RunRequest): void {
  inspected = request;
}

/** A trace holds no memories, so the run is made again up to the step, and the agent is asked. */
export async function describe(homebase: number, step: number): Promise<AgentReport | undefined> {
  if (!inspected) return undefined;
  if (!inspected.run || inspected.run.step > step) {
    inspected.run = startRun(buildInstance(inspected.scenario), inspected.strategy, {
      record: false,
    });
  }
  const again = inspected.run;
  const arrived = await inSlices(() => {
    again.advance(step);
    return again.done || again.step >= step;
  });
  return arrived ? again.describe(homebase) : undefined;
}
