import type { TraceChunk } from '../core/engine/trace.ts';
import type { Scenario } from '../core/graph/scenario.ts';
import { writeGraphml } from '../formats/graphml-writer.ts';
import { mapfMap, mapfSolution } from '../formats/mapf-writer.ts';
import { writeScenario } from '../formats/scenario-json.ts';
import { traceCsv, traceJson } from '../formats/trace-writer.ts';
import { writeText } from './files.ts';

/** The flags of `run` that name a file to write. */
export interface RunFiles {
  readonly trace?: string;
  readonly mapf?: string;
  readonly save?: string;
}

export function writeFiles(
  scenario: Scenario,
  chunks: TraceChunk[],
  { trace, mapf, save }: RunFiles,
): void {
  if (trace) writeText(trace, (/\.csv$/i.test(trace) ? traceCsv : traceJson)(scenario, chunks));
  if (save) writeText(save, (/\.graphml$/i.test(save) ? writeGraphml : writeScenario)(scenario));
  if (!mapf) return;
  writeText(`${mapf}.map`, mapfMap(scenario));
  writeText(`${mapf}.txt`, mapfSolution(scenario, chunks));
}
