import type { Group } from '../../engine/strategy.ts';
import { type Graph, NONE } from '../../graph/graph.ts';
import { grantHops, type Hop, NOBODY } from '../right-of-way.ts';
import { Ledger } from './ledger.ts';
import { endOf, type Plan, type SwiftAgent, type SwiftMemory } from './memory.ts';
import { type Crowd, planTogether } from './planning.ts';
import { freeThrough } from './timetable.ts';

/** A group of n agents plans again at most about every n / 75 steps, or n / 150 if plans are cheap. */
const AGENTS_PER_STEP_OF_DELAY = { costly: 75, cheap: 150 };
/** They are if they are quick plans, for at most this many. */
const CHEAP_GROUP = 1000;

/** On a map with more vertices than this, optima cost too much for a group that knows of more agents. */
const CROWD: Crowd = { vertices: 10_000, agents: 40 };

/** Whether the whole group talks in this step. If not, those who are awake just follow their plans. */
export function confers({ awake, step }: Group<SwiftMemory>): boolean {
  return awake.some(({ memory: { plan } }) => !plan || step % plan.silence === 0);
}

/** Each group follows a plan for its own members, and plans again when plans clash. */
export function followOwnOptimum(graph: Graph, group: Group<SwiftMemory>, crowd = CROWD): void {
  let walkers = group.awake;
  if (confers(group)) {
    poolLedgers(group.members);
    if (shouldPlan(graph, group)) {
      planTogether(graph, group, crowd);
      walkers = group.members;
    }
  }
  walk(group, walkers);
}

function poolLedgers(members: readonly SwiftAgent[]): void {
  const { ledger } = members[0].memory;
  if (members.every(({ memory }) => memory.ledger === ledger)) return;
  const pooled = Ledger.pool(new Set(members.map(({ memory }) => memory.ledger)));
  for (const { memory } of members) memory.ledger = pooled;
}

function walk(group: Group<SwiftMemory>, walkers: readonly SwiftAgent[]): void {
  // Those who move together have shared their L.
  const free = freeThrough(walkers[0].memory.lowerBound);
  const { step } = group;
  const areAwake = walkers === group.awake;
  const wanted: Hop[] = [];
  for (const walker of walkers) {
    const { due, to } = walker.memory.plan as Plan;
    walker.memory.waitsFor = NONE;
    if (due <= step) wanted.push({ walker, over: NOBODY, to, due });
    // It sleeps until its move, but is awake whenever an epoch might bind it.
    const wakes = Math.max(step + 1, Math.min(due, free));
    if (wakes > step + 1 || !areAwake) group.sleep(walker, wakes);
  }
  for (const hop of grantHops(group, wanted)) {
    const walker = hop.walker as SwiftAgent;
    const plan = walker.memory.plan as Plan;
    group.move(walker, hop.to);
    plan.next += 2;
    if (plan.next === plan.itinerary.length) continue;
    plan.due = plan.start + plan.itinerary[plan.next];
    plan.to = plan.itinerary[plan.next + 1];
  }
}

function shouldPlan(graph: Graph, { members, step }: Group<SwiftMemory>): boolean {
  let age = 0;
  let isLate = false;
  let isMixed = false;
  for (const { memory } of members) {
    if (!memory.plan) return true;
    age += (step - 1 - memory.plan.start) / members.length;
    isLate ||= memory.plan.due < step;
    isMixed ||= memory.plan.team !== members[0].memory.plan?.team;
  }
  const kind =
    members[0].memory.plan?.isOptimal || members.length > CHEAP_GROUP ? 'costly' : 'cheap';
  if (age < members.length / AGENTS_PER_STEP_OF_DELAY[kind]) return false;
  return isLate || (isMixed && wantSameExitAtOnce(graph, members));
}

function wantSameExitAtOnce({ exits }: Graph, members: readonly SwiftAgent[]): boolean {
  const slots = members.map(({ memory }) => {
    const { start, itinerary } = memory.plan as Plan;
    return (start + endOf(itinerary).step) * exits.length + memory.exit;
  });
  return new Set(slots).size < slots.length;
}
