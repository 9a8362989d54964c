import type { Group } from '../../engine/strategy.ts';
import type { Graph } from '../../graph/graph.ts';
import { planRoutes } from '../../optimum/optimum.ts';
import type { SwiftMemory } from './memory.ts';

/** The optimum for the agents of one group. Shared by them and never changed. */
export interface Plan {
  /** The routes start from where the agents stood after this step. */
  readonly start: number;
  readonly routes: ReadonlyMap<number, Int32Array>;
}

export function followOwnOptimum(graph: Graph, group: Group<SwiftMemory>): void {
  const { members, step } = group;
  let { plan } = members[0].memory;
  if (!plan || members.some(({ memory }) => memory.plan !== plan)) {
    const routes = planRoutes(
      graph,
      members.map(({ at }) => at),
    );
    plan = { start: step - 1, routes: new Map(members.map(({ id }, i) => [id, routes[i]])) };
    const length = routes.reduce((most, route) => Math.max(most, route.length - 1), 0);
    for (const { memory } of members) {
      memory.plan = plan;
      memory.lowerBound = Math.max(memory.lowerBound, length - plan.start);
    }
  }
  for (const agent of members) {
    group.move(agent, (plan.routes.get(agent.id) as Int32Array)[step - plan.start]);
  }
}
