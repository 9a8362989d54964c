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
export function walkOut({ group, moment }: Turn, agents: readonly Member[]): void {
  const { stage } = moment;
  const wanted: PlannedHop[] = [];
  for (const walker of agents) {
    const { part } = walker.memory;
    walker.memory.waitsFor = NONE;
    if (group.step === stage.start + 1) group.show(walker, Activity.Walking);
    const hop = part && nextHop(group, walker, part);
    if (!hop) group.sleep(walker, stage.end + 1);
    else if (part.hasSkipped || hop.over.length > 0 || stage.start + hop.due <= group.step) {
      wanted.push(hop);
    } else group.sleep(walker, stage.start + hop.due);
  }
  for (const { walker, part, over, to, due } of grantHops(group, wanted)) {
    group.skip(walker, over, to);
    walker.memory.trail.push({ step: group.step, from: walker.at, over });
    part.reached = due;
    part.hasSkipped ||= over.length > 0;
  }
}

/**
 * Walkers that hold each other up can be a step late. So in the first step of Backtrack, a team
 * whose members in this group can all hop onto exits at once does that. Leaving harms nobody's way
 * back, so this is always safe. Gives the agents that do backtrack.
 */
export function leaveLate({ graph, group }: Turn, agents: readonly Member[]): Member[] {
  const teams = new Map<Part['team'] | undefined, Member[]>();
  for (const agent of agents) {
    const team = agent.memory.part?.team;
    if (!teams.get(team)?.push(agent)) teams.set(team, [agent]);
  }
  return [...teams.values()].flatMap((walkers) => {
    const hops: PlannedHop[] = [];
    for (const walker of walkers) {
      const hop = walker.memory.part && nextHop(group, walker, walker.memory.part);
      if (!hop || !graph.isExit[hop.to]) return walkers;
      hops.push(hop);
    }
    if (grantHops(group, hops).length < walkers.length) return walkers;
    for (const { walker, over, to } of hops) group.skip(walker, over, to);
    return [];
  });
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
