import { Activity } from '../../engine/activity.ts';
import { NONE } from '../../graph/graph.ts';
import { climb } from '../climb.ts';
import { NOBODY } from '../right-of-way.ts';
import type { Member, Turn } from './memory.ts';

/** Walks up the zone's tree. After `depth` steps the agents fill a subtree at the root: one group. */
export function gather({ group, zoning, moment }: Turn, agents: readonly Member[]): void {
  const { stage } = moment;
  if (group.step === stage.start + 1) {
    for (const agent of agents) {
      agent.memory.part = undefined;
      group.show(agent, Activity.Gathering);
    }
  }
  const climbers: Member[] = [];
  for (const agent of agents) {
    const above = zoning.parent[agent.at];
    agent.memory.settled = above === NONE || group.memberAt(above)?.memory.settled === true;
    if (agent.memory.settled) group.sleep(agent, stage.end + 1);
    else climbers.push(agent);
  }
  if (climbers.length === 0) return;
  for (const { at, memory } of climb(group, climbers, zoning.parent)) {
    memory.trail.push({ step: group.step, from: at, over: NOBODY });
  }
}
