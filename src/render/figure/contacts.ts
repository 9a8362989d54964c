import { buildGraph, type Graph, NONE, neighbors } from '../../core/graph/graph.ts';
import { Role, type Scenario } from '../../core/graph/scenario.ts';
import { cellNumber, TILINGS } from '../tiling.ts';

const graphs = new WeakMap<Scenario, Graph>();

/** A grid's come from its tiling, which spares the page building a graph of millions of cells. */
export function neighborsIn(scenario: Scenario, vertex: number): number[] {
  if (scenario.kind === 'graph') {
    const graph = graphs.get(scenario) ?? buildGraph(scenario);
    graphs.set(scenario, graph);
    return Array.from(neighbors(graph, vertex));
  }
  const x = vertex % scenario.width;
  const y = Math.floor(vertex / scenario.width);
  return TILINGS[scenario.lattice]
    .sides(x, y)
    .map(([, , columns, rows]) => cellNumber(scenario, x + columns, y + rows))
    .filter((cell) => cell !== NONE && scenario.roles[cell] !== Role.Wall);
}

/**
 * Pairs of the given agents who are in contact, enough of them to connect each group. Two agents
 * are in contact when their closed neighborhoods share a vertex.
 */
export function contactPairs(
  scenario: Scenario,
  positions: Int32Array,
  agents: readonly number[],
): [number, number][] {
  const coverers = new Map<number, number>();
  for (const agent of agents) coverers.set(positions[agent], agent);
  const pairs = new Map<number, [number, number]>();
  for (const agent of agents) {
    for (const vertex of neighborsIn(scenario, positions[agent])) {
      const other = coverers.get(vertex);
      if (other === undefined) coverers.set(vertex, agent);
      else
        pairs.set(Math.min(agent, other) * positions.length + Math.max(agent, other), [
          agent,
          other,
        ]);
    }
  }
  return [...pairs.values()];
}

/** The vertices within distance 2 of `vertices`, ascending. */
export function earshot(scenario: Scenario, vertices: readonly number[]): number[] {
  const widen = (set: Iterable<number>): Set<number> =>
    new Set([...set].flatMap((vertex) => [vertex, ...neighborsIn(scenario, vertex)]));
  return [...widen(widen(vertices))].sort((a, b) => a - b);
}
