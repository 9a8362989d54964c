import type { Activity } from '../../engine/activity.ts';
import type { Group } from '../../engine/strategy.ts';
import type { Span } from '../../engine/timetable.ts';
import { NONE } from '../../graph/graph.ts';
import type { Member, Memory, Turn } from './memory.ts';

/** The step that mirrors `step` in the instant after step `pivot`. */
export function mirrored(step: number, pivot: number): number {
  return 2 * pivot + 1 - step;
}

/**
 * Undoes the stage before, in mirrored time. That needs no talk and is always legal: each step is a
 * legal one played backwards, less the agents that have left.
 */
export function retrace({ group, moment }: Turn, agents: readonly Member[], as: Activity): void {
  for (const agent of agents) {
    agent.memory.waitsFor = NONE;
    group.show(agent, as);
    stepBack(group, agent, moment.stage);
  }
}

/** Takes back the agent's last move if that is due, and sleeps until the next is. */
export function stepBack(group: Group<Memory>, agent: Member, { start, end }: Span): void {
  const { step } = group;
  const { trail } = agent.memory;
  if (trail.lastStep > 0 && mirrored(trail.lastStep, start) === step) {
    const over = trail.takeSkipped();
    group.skip(agent, over, trail.pop());
  }
  const due = trail.lastStep > 0 ? mirrored(trail.lastStep, start) : end + 1;
  if (due !== step + 1) group.sleep(agent, due);
}
