import { Activity } from '../../engine/activity.ts';
import { epochEnd, phaseSpan } from '../../engine/timetable.ts';
import { NONE } from '../../graph/graph.ts';
import type { Member, Turn } from './memory.ts';
import { retrace } from './retrace.ts';
import { singlePhase } from './single-phase.ts';
import { walkOut } from './walk.ts';

/** The paper's OneAttempt: for each color i in turn, SinglePhase on its zones, then backtrack. */
export function oneAttempt(turn: Turn): void {
  const { group, moment } = turn;
  // Idle agents wake only as a phase begins.
  const isFirst = group.step === moment.phase.start + 1;
  const active = isFirst ? group.awake.filter((agent) => takesPart(agent, turn)) : group.awake;
  if (active.length === 0) return;
  if (moment.stage.kind === 'backtrack') backtrack(turn, active);
  else singlePhase(turn, active);
}

/** Whether the phase has the color of the agent's zone. If not, the agent goes to sleep. */
function takesPart(agent: Member, turn: Turn): boolean {
  const { zoning, moment } = turn;
  if (agent.memory.part?.isComplete) settle(agent);
  const zone = zoning.zoneOf[agent.memory.home];
  const color = zoning.color[zone];
  agent.memory.gathers = zoning.root[zone] !== NONE;
  if (color !== moment.color) stayIdle(turn, agent, color);
  return color === moment.color;
}

/**
 * Walkers that hold each other up can be late. A team whose plan gets all of it out therefore walks
 * on. Every member knows that of the plan, so nobody walks into a teammate who has turned round.
 */
function backtrack(turn: Turn, active: readonly Member[]): void {
  const walksOn = ({ memory }: Member): boolean => memory.part?.isComplete === true;
  walkOut(turn, active.filter(walksOn));
  retrace(
    turn,
    active.filter((agent) => !walksOn(agent)),
    Activity.Backtracking,
  );
}

/** For a walker that is more than B steps late. None has been seen, but the run must stay legal. */
function settle({ memory, at }: Member): void {
  memory.home = at;
  memory.trail.clear();
  memory.part = undefined;
}

function stayIdle({ group, moment }: Turn, agent: Member, color: number): void {
  const { epoch } = moment;
  agent.memory.part = undefined;
  group.show(agent, Activity.Idle);
  group.sleep(agent, 1 + (color > moment.color ? phaseSpan(epoch, color).start : epochEnd(epoch)));
}
