import { parentPort, workerData } from 'node:worker_threads';
import { LimitError } from '../core/errors.ts';
import { searchSchedule } from '../core/optimum/optimum.ts';
import { toEnd } from '../core/sliced.ts';
import { programOf } from '../core/strategies/programs.ts';
import type { Job, Report, Yardstick } from './yardstick.ts';

const post = (report: Report): void => parentPort?.postMessage(report);

function curveOf({ instance: { graph, homebases } }: Job): number[] {
  const search = searchSchedule(graph, homebases);
  for (let told = 0; ; ) {
    const { done, value } = search.next();
    if (done) return value.curve;
    // A report for each hundredth is enough for a line of progress.
    if (100 * (value.out - told) < homebases.length) continue;
    told = value.out;
    post({ out: told });
  }
}

function measure(job: Job): Yardstick {
  const curve = curveOf(job);
  const program = job.strategy && programOf(job.strategy)?.(job.instance.graph, {});
  if (!program?.promise) return { curve };
  // The promise works out every epoch, so the bound costs nothing more.
  return { curve, promise: toEnd(program.promise()), guarantee: program.guarantee?.(curve.length) };
}

try {
  post({ yardstick: measure(workerData) });
} catch (error) {
  // An error loses its class on the way between threads.
  if (!(error instanceof LimitError)) throw error;
  post({ limit: error.message });
}
