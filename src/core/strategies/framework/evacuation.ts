import type { Program } from '../../engine/strategy.ts';
import type { Graph } from '../../graph/graph.ts';
import { goesOnAlone } from './alone.ts';
import { Attempts } from './attempts.ts';
import { describeMember } from './describe.ts';
import { freshMemory, type Memory, type Turn } from './memory.ts';
import { oneAttempt } from './one-attempt.ts';
import type { PartitionName } from './partition.ts';

/**
 * The paper's Evacuation: one attempt for each of B = 2, 4, 8, ... The paper writes its procedures
 * as loops over time. Here the public clock says where in those loops a step lies.
 */
export function evacuation(graph: Graph, partition?: PartitionName): Program<Memory> {
  const attempts = new Attempts(graph, partition);
  // The engine shows every group through one window, so one turn serves a whole stage.
  let turn: Turn | undefined;
  return {
    memory: freshMemory,
    act(group) {
      const moment = attempts.momentAt(group.step);
      if (turn?.moment !== moment || turn.group !== group) {
        turn = { graph, zoning: attempts.zoningFor(moment.epoch.B), moment, group };
      }
      if (!goesOnAlone(turn)) oneAttempt(turn);
    },
    describe: (agent, step) => describeMember(agent, step, attempts),
    epochs: (step) => attempts.through(step),
    guarantee: (opt) => attempts.guarantee(opt),
  };
}
