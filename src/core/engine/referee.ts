import { RuleError } from '../errors.ts';
import { areAdjacent, type Graph, vertexLabel } from '../graph/graph.ts';

/** Checks the physical moves of each step against the model. It keeps its own board. */
export class Referee {
  private readonly graph: Graph;
  private readonly taken: Uint8Array;

  constructor(graph: Graph, homebases: Int32Array) {
    this.graph = graph;
    this.taken = new Uint8Array(graph.size);
    for (const vertex of homebases) this.taken[vertex] = 1;
  }

  /** `moves` holds the start and the end of each body's move in turn. */
  check(step: number, moves: Int32Array): void {
    const { graph, taken } = this;
    for (let i = 0; i < moves.length; i += 2) {
      const from = moves[i];
      const to = moves[i + 1];
      if (!taken[from]) this.reject(step, 'two moves, or a move with no agent, start at', from);
      if (!areAdjacent(graph, from, to)) {
        this.reject(step, `no edge leads from ${vertexLabel(graph, from)} to`, to);
      }
      taken[from] = 0;
    }
    for (let i = 1; i < moves.length; i += 2) {
      if (taken[moves[i]]) this.reject(step, 'two agents end on', moves[i]);
      taken[moves[i]] = 1;
    }
    for (let i = 1; i < moves.length; i += 2) if (graph.isExit[moves[i]]) taken[moves[i]] = 0;
  }

  private reject(step: number, breach: string, vertex: number): never {
    throw new RuleError(`Step ${step}: ${breach} ${vertexLabel(this.graph, vertex)}.`);
  }
}
