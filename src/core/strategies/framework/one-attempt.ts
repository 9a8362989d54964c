import { Activity } from '../../engine/activity.ts';
import { epochEnd, phaseSpan } from '../../engine/timetable.ts';
import type { Member, Turn } from './memory.ts';
import { retrace } from './retrace.ts';
import { singlePhase } from './single-phase.ts';
import { leaveLate } from './walk.ts';

/** The paper's OneAttempt: for each color i in turn, SinglePhase on its zones, then backtrack. */
export function oneAttempt(turn: Turn): void {
  const { group, zoning, moment } = turn;
  const active: Member[] = [];
  for (const agent of group.awake) {
    const color = zoning.color[zoning.zoneOf[agent.memory.home]];
    if (color === moment.color) active.push(agent);
    else stayIdle(turn, agent, color);
  }
  if (active.length === 0) return;
  if (moment.stage.kind === 'backtrack') backtrack(turn, active);
  else singlePhase(turn, active);
}

function backtrack(turn: Turn, active: readonly Member[]): void {
  const justBegun = turn.group.step === turn.moment.stage.start + 1;
  retrace(turn, justBegun ? leaveLate(turn, active) : active, Activity.Backtracking);
}

function stayIdle({ group, moment }: Turn, agent: Member, color: number): void {
  const { epoch } = moment;
  agent.memory.part = undefined;
  group.show(agent, Activity.Idle);
  group.sleep(agent, 1 + (color > moment.color ? phaseSpan(epoch, color).start : epochEnd(epoch)));
}
