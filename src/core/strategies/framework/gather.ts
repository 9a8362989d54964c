import { Activity } from '../../engine/activity.ts';
import { NONE } from '../../graph/graph.ts';
import { climb } from '../climb.ts';
import { NOBODY } from '../right-of-way.ts';
import type { Member, Turn } from './memory.ts';

/** Walks up the zone's tree. After `depth` steps the agents fill a subtree at the root: one group. */
export function gather(turn: Turn, agents: readonly Member[]): void {
  const { group, zoning, moment } = turn;
  if (group.step === moment.stage.start + 1) {
    for (const agent of agents) {
      agent.memory.part = undefined;
      group.show(agent, Activity.Gathering);
    }
  }
  const climbers = agents.filter((agent) => climbsOn(agent, turn));
  for (const { at, memory } of climb(group, climbers, zoning.parent)) {
    memory.trail.push(group.step, at, NOBODY);
  }
}

/** An agent that has joined those at the root sleeps through the rest of the stage. */
function climbsOn(agent: Member, { group, zoning, moment }: Turn): boolean {
  const above = zoning.parent[agent.at];
  agent.memory.settled = above === NONE || group.memberAt(above)?.memory.settled === true;
  if (agent.memory.settled) group.sleep(agent, moment.stage.end + 1);
  return !agent.memory.settled;
}
