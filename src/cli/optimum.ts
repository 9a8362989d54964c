import { availableParallelism } from 'node:os';
import { LimitError } from '../core/errors.ts';
import type { Instance } from '../core/graph/instance.ts';
import { type Schedule, searchSchedule, type Wish } from '../core/optimum/optimum.ts';
import { formatCount } from '../core/words.ts';
import { drain, endProgress, progress } from './terminal.ts';

/** With fewer agents, OPT is seldom worth the start of a thread. */
const CROWD = 2000;

/** What the thread posts. */
export type Report = { out: number } | { curve: number[] } | { limit: string };

/** Waits for the curve of the optimum. Its length is OPT. */
type PendingCurve = () => Promise<number[]>;

function describe(out: number, { homebases }: Instance): string {
  return `OPT: ${formatCount(out)} of ${formatCount(homebases.length)} routed`;
}

export function solveSchedule(instance: Instance, wish?: Wish): Schedule {
  const search = searchSchedule(instance.graph, instance.homebases, wish);
  return drain(search, ({ out }) => describe(out, instance));
}

/** For a crowd, OPT is solved on another core while the caller runs the strategy. */
export async function startCurve(instance: Instance): Promise<PendingCurve> {
  if (instance.homebases.length < CROWD || availableParallelism() < 2) {
    const { curve } = solveSchedule(instance);
    return async () => curve;
  }
  const { Worker } = await import('node:worker_threads');
  const script = new URL(/* @vite-ignore */ './optimum-worker.js', import.meta.url);
  const worker = new Worker(script, { workerData: instance, execArgv: [] });
  const curve = new Promise<number[]>((resolve, reject) => {
    worker.on('error', reject).on('message', (report: Report) => {
      if ('out' in report) progress(() => describe(report.out, instance));
      else if ('curve' in report) resolve(report.curve);
      else reject(new LimitError(report.limit));
    });
  });
  // A run that fails must neither wait for the thread nor be told of its fault.
  curve.catch(() => {});
  worker.unref();
  return () => {
    worker.ref();
    return curve.finally(endProgress);
  };
}
