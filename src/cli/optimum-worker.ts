import { parentPort, workerData } from 'node:worker_threads';
import { LimitError } from '../core/errors.ts';
import { searchSchedule } from '../core/optimum/optimum.ts';
import type { Report } from './optimum.ts';

const post = (report: Report): void => parentPort?.postMessage(report);

try {
  const search = searchSchedule(workerData.graph, workerData.homebases);
  for (let out = 0, next = search.next(); ; next = search.next()) {
    if (next.done) {
      post({ curve: next.value.curve });
      break;
    }
    // A report for each hundredth is enough for a line of progress.
    if (100 * (next.value.out - out) < workerData.homebases.length) continue;
    out = next.value.out;
    post({ out });
  }
} catch (error) {
  // An error loses its class on the way between threads.
  if (!(error instanceof LimitError)) throw error;
  post({ limit: error.message });
}
