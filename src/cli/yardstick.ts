import { availableParallelism } from 'node:os';
import type { Guarantee } from '../core/engine/strategy.ts';
import { LimitError } from '../core/errors.ts';
import type { Instance } from '../core/graph/instance.ts';
import { type Schedule, searchSchedule, type Wish } from '../core/optimum/optimum.ts';
import type { StrategyName } from '../core/strategies/catalog.ts';
import { formatCount } from '../core/words.ts';
import { drain, endProgress, progress } from './terminal.ts';

/** With fewer agents, OPT is seldom worth the start of a thread. */
const CROWD = 2000;

/** What a run is measured against. None of it depends on the run. */
export interface Yardstick {
  /** The optimum's. Its length is OPT. */
  readonly curve: number[];
  /** These two are given only where they were worked out on the side. */
  readonly guarantee?: Guarantee;
  readonly promise?: number;
}

export interface Job {
  readonly instance: Instance;
  /** Absent for a user's. */
  readonly strategy?: StrategyName;
}

/** What the thread posts. */
export type Report = { out: number } | { yardstick: Yardstick } | { limit: string };

function describe(out: number, { homebases }: Instance): string {
  return `OPT: ${formatCount(out)} of ${formatCount(homebases.length)} routed`;
}

export function solveSchedule(instance: Instance, wish?: Wish): Schedule {
  const search = searchSchedule(instance.graph, instance.homebases, wish);
  return drain(search, ({ out }) => describe(out, instance));
}

/** A crowd's is worked out on another core while the caller runs the strategy. Gives a way to wait for it. */
export async function startYardstick(job: Job): Promise<() => Promise<Yardstick>> {
  const { instance } = job;
  if (instance.homebases.length < CROWD || availableParallelism() < 2) {
    const { curve } = solveSchedule(instance);
    return async () => ({ curve });
  }
  const { Worker } = await import('node:worker_threads');
  const script = new URL(/* @vite-ignore */ './yardstick-worker.js', import.meta.url);
  const worker = new Worker(script, { workerData: job, execArgv: [] });
  const yardstick = new Promise<Yardstick>((resolve, reject) => {
    worker.on('error', reject).on('message', (report: Report) => {
      if ('out' in report) progress(() => describe(report.out, instance));
      else if ('yardstick' in report) resolve(report.yardstick);
      else reject(new LimitError(report.limit));
    });
  });
  // A run that fails must neither wait for the thread nor be told of its fault.
  yardstick.catch(() => {});
  worker.unref();
  return () => {
    worker.ref();
    return yardstick.finally(endProgress);
  };
}
