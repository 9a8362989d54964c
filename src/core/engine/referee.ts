import { type Incident, RuleError } from '../errors.ts';
import { areAdjacent, type Graph, vertexLabel } from '../graph/graph.ts';
import { type Hops, hopsOf, listAt } from '../graph/hops.ts';
import type { IntList } from '../int-list.ts';

/** Checks the physical moves of each step against the model. It keeps its own board. */
export class Referee {
  private readonly graph: Graph;
  private readonly edges: Hops;
  private readonly taken: Uint8Array;

  constructor(graph: Graph, homebases: Int32Array) {
    this.graph = graph;
    this.edges = hopsOf(graph);
    this.taken = new Uint8Array(graph.size);
    for (const vertex of homebases) this.taken[vertex] = 1;
  }

  /** `moves` holds the start and the end of each body's move in turn. */
  check(step: number, list: IntList): void {
    const { graph, edges, taken } = this;
    const { items: moves, length } = list;
    for (let i = 0; i < length; i += 2) {
      const from = moves[i];
      const to = moves[i + 1];
      if (!taken[from]) {
        this.reject('two moves, or a move with no agent, start at', from, { step, agents: [from] });
      }
      if (!(isShortHop(edges, from, to) || areAdjacent(graph, from, to))) {
        const incident = { step, agents: [from], target: to };
        this.reject(`no edge leads from ${vertexLabel(graph, from)} to`, to, incident);
      }
      taken[from] = 0;
    }
    let isAnyOut = 0;
    for (let i = 1; i < length; i += 2) {
      const to = moves[i];
      if (taken[to]) this.rejectCollision(step, list.view(), to);
      taken[to] = 1;
      isAnyOut |= graph.isExit[to];
    }
    if (!isAnyOut) return;
    for (let i = 1; i < length; i += 2) if (graph.isExit[moves[i]]) taken[moves[i]] = 0;
  }

  private rejectCollision(step: number, moves: Int32Array, target: number): never {
    const coming = moves.filter((_, i) => i % 2 === 0 && moves[i + 1] === target);
    // One arrival alone collides only with an agent that stays.
    const agents = coming.length > 1 ? [...coming] : [...coming, target];
    this.reject('two agents end on', target, { step, agents, target });
  }

  private reject(breach: string, vertex: number, incident: Incident): never {
    const place = vertexLabel(this.graph, vertex);
    throw new RuleError(`Step ${incident.step}: ${breach} ${place}.`, incident);
  }
}

/** Whether the edge is among the vertex's first four, which are quick to read. */
function isShortHop({ first, hops }: Hops, from: number, to: number): boolean {
  const i = listAt(first[from]);
  const hop = to - from;
  return (
    hop !== 0 &&
    (hops[i] === hop || hops[i + 1] === hop || hops[i + 2] === hop || hops[i + 3] === hop)
  );
}
