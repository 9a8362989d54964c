import { Activity } from '../../engine/activity.ts';
import type { Group } from '../../engine/strategy.ts';
import { NONE } from '../../graph/graph.ts';
import { grantHops, type Hop, NOBODY } from '../right-of-way.ts';
import type { Member, Memory, Part, Turn } from './memory.ts';

interface PlannedHop extends Hop {
  readonly walker: Member;
  readonly part: Part;
}

/**
 * Walks the plan, skipping idle agents. A walker keeps to the plan's timetable until its first
 * skip, takes that as soon as it can, and from then on moves whenever it can: waiting in front of
 * an idle agent, as the paper has it, would hold up the walkers behind.
 */
export function walkOut(turn: Turn, agents: readonly Member[]): void {
  const { group } = turn;
  const wanted: PlannedHop[] = [];
  for (const walker of agents) {
    const hop = wantedHop(turn, walker);
    if (hop) wanted.push(hop);
  }
  for (const hop of grantHops(group, wanted)) take(group, hop);
}

/** The hop that a walker wants to take now. With none, it goes to sleep. */
function wantedHop({ group, moment: { stage } }: Turn, walker: Member): PlannedHop | undefined {
  const { part } = walker.memory;
  walker.memory.waitsFor = NONE;
  if (group.step === stage.start + 1) group.show(walker, Activity.Walking);
  const hop = part && nextHop(group, walker, part);
  if (hop) {
    const hurries = stage.kind === 'backtrack' || part.hasSkipped || hop.over.length > 0;
    if (hurries || stage.start + hop.due <= group.step) return hop;
  }
  group.sleep(walker, hop ? stage.start + hop.due : stage.end + 1);
  return undefined;
}

function take(group: Group<Memory>, { walker, part, over, to, due }: PlannedHop): void {
  group.skip(walker, over, to);
  walker.memory.trail.push(group.step, walker.at, over);
  part.reached = due;
  part.hasSkipped ||= over.length > 0;
}

/** Along the route, over any idle agents, to the first vertex that no idle agent holds. */
function nextHop(group: Group<Memory>, walker: Member, part: Part): PlannedHop | undefined {
  const { route } = part;
  let over: number[] | undefined;
  for (let due = part.reached + 1; due < route.length; due++) {
    const to = route[due];
    if (to === route[due - 1]) continue;
    const holder = group.memberAt(to);
    if (holder === walker) {
      over = undefined;
    } else if (holder && !holder.memory.part) {
      over ??= [];
      // A body can move only once a step, so a loop in the route is cut out.
      const earlier = over.indexOf(to);
      if (earlier >= 0) over.length = earlier;
      over.push(to);
    } else {
      return { walker, part, over: over ?? NOBODY, to, due };
    }
  }
  return undefined;
}
