import { NONE } from '../../graph/graph.ts';
import { planRoutes } from '../../optimum/optimum.ts';
import type { Member, Turn } from './memory.ts';

/** The agent on each root hears from those below it, plans for them alone, and tells each its route. */
export function computeExclusiveStrategy(turn: Turn, agents: readonly Member[]): void {
  const { graph, zoning } = turn;
  for (const agent of agents) {
    agent.memory.settled = false;
    if (zoning.parent[agent.at] !== NONE) continue;
    const gathered = subtreeBelow(turn, agent).sort((a, b) => a.memory.home - b.memory.home);
    const team = gathered.map(({ id }) => id);
    const homebases = gathered.map(({ memory }) => memory.home);
    const routes = planRoutes(graph, homebases, zoning.B);
    const isComplete = routes.every((route) => graph.isExit[route[route.length - 1]]);
    routes.forEach((route, i) => {
      gathered[i].memory.part = { team, route, isComplete, reached: 0, hasSkipped: false };
    });
  }
}

function subtreeBelow({ graph, zoning, group }: Turn, top: Member): Member[] {
  const { offsets, adjacent } = graph;
  const found = [top];
  for (const { at } of found) {
    for (let e = offsets[at]; e < offsets[at + 1]; e++) {
      const child = zoning.parent[adjacent[e]] === at && group.memberAt(adjacent[e]);
      if (child) found.push(child);
    }
  }
  return found;
}
