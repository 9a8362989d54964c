import { Activity } from '../../engine/activity.ts';
import { epochEnd, phaseSpan } from '../../engine/timetable.ts';
import type { Member, Turn } from './memory.ts';
import { retrace } from './retrace.ts';
import { singlePhase } from './single-phase.ts';
import { walkOut } from './walk.ts';

/** The paper's OneAttempt: for each color i in turn, SinglePhase on its zones, then backtrack. */
export function oneAttempt(turn: Turn): void {
  const { group, zoning, moment } = turn;
  const active: Member[] = [];
  for (const agent of group.awake) {
    if (agent.memory.part?.isComplete && group.step === moment.phase.start + 1) settle(agent);
    const color = zoning.color[zoning.zoneOf[agent.memory.home]];
    if (color === moment.color) active.push(agent);
    else stayIdle(turn, agent, color);
  }
  if (active.length === 0) return;
  if (moment.stage.kind === 'backtrack') backtrack(turn, active);
  else singlePhase(turn, active);
}

/**
 * Walkers that hold each other up can be late. A team whose plan gets all of it out therefore walks
 * on. Every member knows that of the plan, so nobody walks into a teammate who has turned round.
 */
function backtrack(turn: Turn, active: readonly Member[]): void {
  const isLate = ({ memory }: Member): boolean => memory.part?.isComplete === true;
  walkOut(turn, active.filter(isLate));
  retrace(
    turn,
    active.filter((agent) => !isLate(agent)),
    Activity.Backtracking,
  );
}

/** For a walker that is more than B steps late. None has been seen, but the run must stay legal. */
function settle({ memory, at }: Member): void {
  memory.home = at;
  memory.trail.length = 0;
  memory.part = undefined;
}

function stayIdle({ group, moment }: Turn, agent: Member, color: number): void {
  const { epoch } = moment;
  agent.memory.part = undefined;
  group.show(agent, Activity.Idle);
  group.sleep(agent, 1 + (color > moment.color ? phaseSpan(epoch, color).start : epochEnd(epoch)));
}
