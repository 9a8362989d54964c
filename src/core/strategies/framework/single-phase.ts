import { Activity } from '../../engine/activity.ts';
import { climb } from '../climb.ts';
import { computeExclusiveStrategy } from './exclusive-strategy.ts';
import { gather } from './gather.ts';
import type { Member, Turn } from './memory.ts';
import { retrace } from './retrace.ts';
import { walkOut } from './walk.ts';

/** The paper's SinglePhase, for the members of a group whose zones have the phase's color. */
export function singlePhase(turn: Turn, active: readonly Member[]): void {
  const { group, moment } = turn;
  const others = active.filter(({ memory }) => memory.gathers);
  if (others.length < active.length) executeInternalStrategy(turn, active);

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
function executeInternalStrategy({ group, zoning }: Turn, active: readonly Member[]): void {
  const agents = active.filter(({ memory }) => !memory.gathers);
  for (const agent of agents) {
    agent.memory.part = undefined;
    group.show(agent, Activity.Leaving);
  }
  climb(group, agents, zoning.parent);
}
