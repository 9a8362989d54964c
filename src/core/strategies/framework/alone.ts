import { NONE } from '../../graph/graph.ts';
import { NOBODY } from '../right-of-way.ts';
import type { Member, Part, Turn } from './memory.ts';
import { stepBack } from './retrace.ts';

/**
 * Most steps of a long run are those of one agent with a free way, in the middle of a stage. This makes
 * such a step just as `oneAttempt` would, without its lists. Tells whether the step was of that kind.
 */
export function goesOnAlone(turn: Turn): boolean {
  const { group, moment } = turn;
  const { awake, step } = group;
  const { kind, start } = moment.stage;
  if (awake.length > 1 || step === start + 1) return false;
  const agent = awake[0];
  const { part, gathers } = agent.memory;
  if (!gathers) return false;
  if (kind === 'gather') return advances(turn, agent, turn.zoning.parent[agent.at]);
  if (kind === 'return' || (kind === 'backtrack' && !part?.isComplete)) {
    stepBack(group, agent, moment.stage);
    return true;
  }
  return part !== undefined && walksOn(turn, agent, part);
}

function walksOn(turn: Turn, agent: Member, part: Part): boolean {
  const { kind, start } = turn.moment.stage;
  const next = part.reached + 1;
  const isDue = kind === 'backtrack' || start + next <= turn.group.step;
  if (!(isDue && next < part.route.length && advances(turn, agent, part.route[next]))) return false;
  part.reached = next;
  return true;
}

/** Moves the agent, unless the vertex is NONE or is held, if only by itself. */
function advances({ group }: Turn, agent: Member, to: number): boolean {
  if (to === NONE || group.memberAt(to)) return false;
  group.move(agent, to);
  agent.memory.waitsFor = NONE;
  agent.memory.trail.push(group.step, agent.at, NOBODY);
  return true;
}
