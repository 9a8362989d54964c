import { Activity } from '../../engine/activity.ts';
import { NONE } from '../../graph/graph.ts';
import { climb } from '../climb.ts';
import { computeExclusiveStrategy } from './exclusive-strategy.ts';
import { gather } from './gather.ts';
import type { Member, Turn } from './memory.ts';
import { retrace } from './retrace.ts';
import { walkOut } from './walk.ts';

/** The paper's SinglePhase, for the members of a group whose zones have the phase's color. */
export function singlePhase(turn: Turn, active: readonly Member[]): void {
  const { group, zoning, moment } = turn;
  const selfSufficient: Member[] = [];
  const others: Member[] = [];
  for (const agent of active) {
    const hasRoot = zoning.root[zoning.zoneOf[agent.memory.home]] !== NONE;
    (hasRoot ? others : selfSufficient).push(agent);
  }
  if (selfSufficient.length > 0) executeInternalStrategy(turn, selfSufficient);

  if (moment.stage.kind === 'gather') {
    gather(turn, others);
  } else if (moment.stage.kind === 'return') {
    if (group.step === moment.stage.start + 1) computeExclusiveStrategy(turn, others);
    retrace(turn, others, Activity.Returning);
  } else {
    walkOut(turn, others);
  }
}

/** Agents on both sides of an exit are in contact across it, so `climb` lets the lower id go first. */
function executeInternalStrategy({ group, zoning }: Turn, agents: readonly Member[]): void {
  for (const agent of agents) {
    agent.memory.part = undefined;
    group.show(agent, Activity.Leaving);
  }
  climb(group, agents, zoning.parent);
}
