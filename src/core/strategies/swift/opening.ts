import type { Group } from '../../engine/strategy.ts';
import { type Graph, NONE } from '../../graph/graph.ts';
import { planRoutes } from '../../optimum/optimum.ts';
import { grantHops, type Hop, NOBODY } from '../right-of-way.ts';
import type { Plan, SwiftAgent, SwiftMemory } from './memory.ts';

/** A group of n agents plans again at most about every n / 75 steps: planning is the whole cost. */
const AGENTS_PER_STEP_OF_DELAY = 75;

/** Each group follows the optimum for its own members, and plans again when plans clash. */
export function followOwnOptimum(graph: Graph, group: Group<SwiftMemory>): void {
  if (shouldPlan(group)) planTogether(graph, group);
  const wanted: (Hop & { plan: Plan })[] = [];
  for (const walker of group.members) {
    const plan = walker.memory.plan as Plan;
    walker.memory.waitsFor = NONE;
    const index = nextMove(plan);
    const due = plan.start + index;
    if (due <= group.step) wanted.push({ walker, plan, over: NOBODY, to: plan.route[index], due });
  }
  for (const { walker, plan, to, due } of grantHops(group, wanted)) {
    group.move(walker as SwiftAgent, to);
    plan.reached = due - plan.start;
  }
}

function nextMove({ route, reached }: Plan): number {
  let index = reached + 1;
  while (route[index] === route[reached]) index++;
  return index;
}

function shouldPlan({ members, step }: Group<SwiftMemory>): boolean {
  let age = 0;
  let isLate = false;
  let isMixed = false;
  for (const { memory } of members) {
    if (!memory.plan) return true;
    age += (step - 1 - memory.plan.start) / members.length;
    isLate ||= memory.plan.start + nextMove(memory.plan) < step;
    isMixed ||= memory.plan.team !== members[0].memory.plan?.team;
  }
  if (age < members.length / AGENTS_PER_STEP_OF_DELAY) return false;
  return isLate || (isMixed && wantSameExitAtOnce(members));
}

function wantSameExitAtOnce(members: readonly SwiftAgent[]): boolean {
  const slots = members.map(({ memory }) => {
    const { start, route } = memory.plan as Plan;
    return `${route.at(-1)} ${start + route.length}`;
  });
  return new Set(slots).size < slots.length;
}

function planTogether(graph: Graph, { members, step }: Group<SwiftMemory>): void {
  const start = step - 1;
  const team = members.map(({ id }) => id);
  const routes = planRoutes(
    graph,
    members.map(({ at }) => at),
  );
  const length = routes.reduce((most, route) => Math.max(most, route.length - 1), 0);
  members.forEach(({ memory }, i) => {
    memory.plan = { start, route: routes[i], team, reached: 0 };
    // The group could also undo its `start` steps and then take OPT, so its optimum is no longer.
    memory.lowerBound = Math.max(memory.lowerBound, length - start);
  });
}
