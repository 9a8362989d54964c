import { type Graph, NONE, neighbors } from '../graph/graph.ts';
import { Linkage } from './linkage.ts';

// For observers of a run. `positions` is indexed by agent, and an agent on an exit is gone.

/** The agents within distance 2 of `agent`. */
export function contactsOf(graph: Graph, positions: Int32Array, agent: number): number[] {
  const vertex = positions[agent];
  if (graph.isExit[vertex]) return [];
  const near = new Set<number>();
  for (const between of neighbors(graph, vertex)) {
    near.add(between);
    for (const beyond of neighbors(graph, between)) near.add(beyond);
  }
  const contacts: number[] = [];
  positions.forEach((at, other) => {
    if (other !== agent && !graph.isExit[at] && near.has(at)) contacts.push(other);
  });
  return contacts;
}

/** For each agent, the lowest agent of its group; NONE for those that are gone. */
export function groupsOf(graph: Graph, positions: Int32Array): Int32Array {
  const linkage = new Linkage(graph, positions.length);
  linkage.add({ items: positions.map((_, agent) => agent), length: positions.length }, positions);
  return positions.map((at, agent) => (graph.isExit[at] ? NONE : linkage.find(agent)));
}
