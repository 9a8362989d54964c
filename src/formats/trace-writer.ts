import { type BodyStep, bodySteps } from '../core/engine/body-moves.ts';
import type { TraceChunk } from '../core/engine/trace.ts';
import { type Scenario, vertexName } from '../core/graph/scenario.ts';
import { csvLine } from './csv-writer.ts';

/** Spells each vertex once: a long trace names the same ones millions of times. */
function speller(scenario: Scenario, spell: (name: string) => string): (vertex: number) => string {
  const known = new Array<string | undefined>(scenario.roles.length);
  return (vertex) => {
    known[vertex] ??= spell(vertexName(scenario, vertex));
    return known[vertex];
  };
}

function lastMovingStep(chunks: readonly TraceChunk[]): number {
  const chunk = chunks.findLast(({ moved }) => moved.some((count) => count > 0));
  return chunk ? chunk.steps[chunk.moved.findLastIndex((count) => count > 0)] : 0;
}

function* jsonList(
  steps: Iterable<BodyStep>,
  itemsOf: (step: BodyStep) => string[],
): Generator<string> {
  let lead = '\n';
  for (const step of steps) {
    const items = itemsOf(step);
    if (items.length === 0) continue;
    yield lead + items.join(',\n');
    lead = ',\n';
  }
}

/** The trace of a finished run, in pieces. Bodies and identities are named by their homebases. */
export function* traceJson(scenario: Scenario, chunks: readonly TraceChunk[]): Generator<string> {
  const name = speller(scenario, JSON.stringify);
  yield `{"version":1,"steps":${lastMovingStep(chunks)},"moves":[`;
  yield* jsonList(bodySteps(scenario, chunks), ({ step, moves }) =>
    moves.map(({ body, to }) => `[${step},${name(body)},${name(to)}]`),
  );
  yield '\n],"handovers":[';
  yield* jsonList(bodySteps(scenario, chunks), ({ step, handovers }) =>
    handovers.map(
      ({ identity, from, to }) => `[${step},${name(identity)},${name(from)},${name(to)}]`,
    ),
  );
  yield '\n]}\n';
}

/** A line a move. `memory` is the identity that the body carries after the move. */
export function* traceCsv(scenario: Scenario, chunks: readonly TraceChunk[]): Generator<string> {
  const name = speller(scenario, (text) => csvLine([text]).slice(0, -1));
  const memoryOf = new Map<number, number>();
  yield csvLine(['step', 'agent', 'from', 'to', 'memory']);
  for (const { step, moves, handovers } of bodySteps(scenario, chunks)) {
    for (const { identity, to } of handovers) memoryOf.set(to, identity);
    const lines = moves.map(
      ({ body, from, to }) =>
        `${step},${name(body)},${name(from)},${name(to)},${name(memoryOf.get(body) ?? body)}\n`,
    );
    yield lines.join('');
  }
}
