import { Role, type Scenario, verticesWith } from '../graph/scenario.ts';
import { skipsOf, type TraceChunk } from './trace.ts';

/** Bodies and identities are both named by their homebase vertex. */
export interface BodyStep {
  readonly step: number;
  /** Each along one edge. */
  readonly moves: readonly { readonly body: number; readonly from: number; readonly to: number }[];
  /** The memory of `identity` passes from the body `from` to the body `to`. */
  readonly handovers: readonly {
    readonly identity: number;
    readonly from: number;
    readonly to: number;
  }[];
}

/** A trace follows identities. This gives what the bodies do, for each step in which any moves. */
export function* bodySteps(scenario: Scenario, chunks: Iterable<TraceChunk>): Generator<BodyStep> {
  const homebases = verticesWith(scenario, Role.Homebase);
  const positions = homebases.slice();
  const bodyOf = homebases.slice();
  const agentAt = new Int32Array(scenario.roles.length);
  homebases.forEach((vertex, agent) => {
    agentAt[vertex] = agent;
  });

  for (const chunk of chunks) {
    for (let i = 0; i < chunk.steps.length; i++) {
      if (chunk.moved[i] === 0) continue;
      const skipped = skipsOf(chunk, i);
      const moves: BodyStep['moves'][number][] = [];
      const handovers: BodyStep['handovers'][number][] = [];
      for (let event = chunk.offsets[i]; event < chunk.offsets[i + 1]; event++) {
        const agent = chunk.agents[event];
        const to = chunk.vertices[event];
        if (to === positions[agent]) continue;
        const over = skipped.get(agent) ?? [];
        const path = [positions[agent], ...over, to];
        const line = [agent, ...over.map((vertex) => agentAt[vertex])];
        const bodies = line.map((each) => bodyOf[each]);
        line.forEach((each, j) => {
          moves.push({ body: bodies[j], from: path[j], to: path[j + 1] });
          if (over.length === 0) return;
          // Each idle identity takes the body that steps onto its vertex; the walker, the first in line.
          bodyOf[each] = bodies[(j + over.length) % line.length];
          handovers.push({ identity: homebases[each], from: bodies[j], to: bodyOf[each] });
        });
        positions[agent] = to;
        agentAt[to] = agent;
      }
      yield { step: chunk.steps[i], moves, handovers };
    }
  }
}
