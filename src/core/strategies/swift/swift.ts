import { Activity } from '../../engine/activity.ts';
import type { Group, Program } from '../../engine/strategy.ts';
import { exitDistances } from '../../graph/distances.ts';
import type { Graph } from '../../graph/graph.ts';
import { type Covers, coversOf } from '../muster/covers.ts';
import { phasesOver } from '../muster/muster.ts';
import { Room } from '../muster/room.ts';
import { CoverEpochs } from '../muster/timetable.ts';
import { describeSwiftAgent } from './describe.ts';
import { Remembering, undoHistory } from './history.ts';
import { freshSwiftMemory, type SwiftAgent, type SwiftMemory } from './memory.ts';
import { confers, followOwnOptimum } from './opening.ts';
import { EPOCH_RULE, freeThrough } from './timetable.ts';

/**
 * Any legal way to move one group for one step, without skips. The guarantee asks one thing of it:
 * that it never raises a `lowerBound` past OPT.
 */
export type Opening = (graph: Graph, group: Group<SwiftMemory>) => void;

/**
 * Ours, not the paper's. Agents move freely, by the opening. At set times, those who cannot rule out
 * that OPT <= B undo all their moves and run muster's epoch for B. Whoever knows that OPT > B has no
 * duty to that epoch, goes on, and tells everyone it meets. See docs/swift.md.
 */
export function swift(
  graph: Graph,
  opening: Opening = followOwnOptimum,
  covers: Covers = coversOf(graph),
): Program<SwiftMemory> {
  const epochs = new CoverEpochs(covers, EPOCH_RULE);
  const phaseAt = phasesOver(covers);
  const distance = exitDistances(graph);
  const room = new Room('The moves that the agents remember');

  /** `known` is at least the L of all who are awake. */
  function moveFreely(group: Group<SwiftMemory>, known: number): void {
    const talks = confers(group);
    const listeners = talks ? group.members : group.awake;
    const lowerBound = talks ? Math.max(known, greatestLowerBound(listeners)) : known;
    for (const agent of listeners) {
      agent.memory.lowerBound = lowerBound;
      if (agent.memory.plan) continue;
      agent.memory.trail.length = 0;
      agent.memory.part = undefined;
      group.show(agent, Activity.Walking);
      group.sleep(agent, group.step + 1);
    }
    opening(graph, group);
  }

  return {
    memory: (homebase) => freshSwiftMemory(homebase, distance[homebase]),
    act(bare) {
      const group = new Remembering(bare, room);
      const ofAwake = greatestLowerBound(group.awake);
      // Most runs never get past this line, and so need no cover at all.
      if (group.step <= freeThrough(ofAwake)) return moveFreely(group, ofAwake);
      // A free agent may be asleep, and nobody must obey beside it.
      const known = greatestLowerBound(group.members);
      const moment = epochs.momentAt(group.step);
      const { B } = moment.epoch;
      if (moment.stage.kind === 'opening' || known > B) return moveFreely(group, known);
      for (const { memory } of group.awake) memory.plan = undefined;
      if (moment.stage.kind === 'undo') return undoHistory(group, moment.stage);
      const phase = phaseAt(moment);
      // Gathering works if all obey, and only an agent that knows OPT > B does not.
      if (phase.leftCutOff(group)) return moveFreely(group, B + 1);
      return phase.act(group, moment);
    },
    describe: (agent, step) => describeSwiftAgent(agent, step, epochs, phaseAt),
    epochs: (step) => epochs.through(step),
    guarantee: (opt) => epochs.guarantee(opt),
    promise: () => epochs.promise(),
  };
}

function greatestLowerBound(agents: readonly SwiftAgent[]): number {
  return agents.reduce((most, { memory }) => Math.max(most, memory.lowerBound), 0);
}
