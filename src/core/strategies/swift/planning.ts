import type { Group } from '../../engine/strategy.ts';
import { type Graph, NONE, oncePerGraph } from '../../graph/graph.ts';
import { planRoutes } from '../../optimum/optimum.ts';
import { type Itinerary, itineraryOf } from '../../optimum/pacer.ts';
import { Ledger } from './ledger.ts';
import { endOf, type SwiftMemory } from './memory.ts';
import { allowsQuickPlans, type Demand, quickPlan } from './quick-plan.ts';
import { freeThrough } from './timetable.ts';

/** A quick plan is dropped if its lines hold each other up, as at a door, by a share and some steps. */
const HINDRANCE = { share: 0.3, steps: 4 };

/** A team of n agents talks every n / 400 steps. In a crowd with a long wait ahead, every L / 200 will do. */
const A_STEP_OF_SILENCE = { agents: 400, wait: 200 };

/** The sizes beyond which a group makes quick plans. */
export interface Crowd {
  readonly vertices: number;
  readonly agents: number;
}

interface Draft {
  readonly itineraries: readonly Itinerary[];
  readonly isOptimal: boolean;
  /** A number that OPT is at least. */
  readonly lowerBound: number;
}

const exitIndexOf = oncePerGraph(({ exits }) => new Map(Array.from(exits, (exit, i) => [exit, i])));

/** Gives every member a new plan. They must have pooled their ledgers and their L. */
export function planTogether(graph: Graph, group: Group<SwiftMemory>, crowd: Crowd): void {
  const { members, step } = group;
  const team = members.map(({ id }) => id);
  const isCrowd =
    allowsQuickPlans(graph) && graph.size > crowd.vertices && heardOf(group) > crowd.agents;
  const { itineraries, isOptimal, lowerBound } =
    (isCrowd && quickDraft(graph, group)) || optimalDraft(graph, group);
  const wait = isCrowd ? Math.max(lowerBound, members[0].memory.lowerBound) : 0;
  const silence = Math.ceil(
    Math.max(team.length / A_STEP_OF_SILENCE.agents, wait / A_STEP_OF_SILENCE.wait),
  );
  const choices: { id: number; exit: number }[] = [];
  members.forEach(({ id, memory }, i) => {
    const itinerary = itineraries[i];
    const exit = exitIndexOf(graph).get(endOf(itinerary).exit) ?? NONE;
    if (exit !== memory.exit) choices.push({ id, exit });
    memory.exit = exit;
    memory.plan = {
      start: step - 1,
      itinerary,
      team,
      isOptimal,
      silence,
      next: 2,
      due: step - 1 + itinerary[2],
      to: itinerary[3],
    };
    memory.lowerBound = Math.max(memory.lowerBound, lowerBound);
  });
  if (!allowsQuickPlans(graph) || choices.length === 0) return;
  const ledger = members[0].memory.ledger.with(Ledger.of(step, choices));
  for (const { memory } of members) memory.ledger = ledger;
}

function heardOf({ members }: Group<SwiftMemory>): number {
  return Math.max(members.length, members[0].memory.ledger.agents);
}

function lengthOf(itineraries: readonly Itinerary[]): number {
  return itineraries.reduce((most, each) => Math.max(most, endOf(each).step), 0);
}

function optimalDraft(graph: Graph, { members, step }: Group<SwiftMemory>): Draft {
  const starts = members.map(({ at }) => at);
  const itineraries = planRoutes(graph, starts).map(itineraryOf);
  // The group could also undo its steps so far and then take OPT, so its optimum is no longer.
  return { itineraries, isOptimal: true, lowerBound: lengthOf(itineraries) - (step - 1) };
}

/** The quick plan, if it is good enough. */
function quickDraft(graph: Graph, group: Group<SwiftMemory>): Draft | undefined {
  const { members, step } = group;
  const starts = members.map(({ at }) => at);
  const { itineraries, unhindered, atLeast } = quickPlan(
    graph,
    starts,
    demandKnownTo(graph, group),
  );
  const evenShare = Math.ceil(heardOf(group) / graph.exits.length);
  const lowerBound = Math.max(members[0].memory.lowerBound, atLeast - (step - 1), evenShare);
  const length = lengthOf(itineraries);
  if (length > (1 + HINDRANCE.share) * unhindered + HINDRANCE.steps) return undefined;
  // If an epoch could cut the plan short, the optimum is worth its cost: it may raise L.
  if (step + length > freeThrough(lowerBound)) return undefined;
  return { itineraries, isOptimal: false, lowerBound };
}

/** It reckons that each exit has taken one of the outsiders in every step so far. */
function demandKnownTo({ exits }: Graph, group: Group<SwiftMemory>): Demand {
  const members = new Int32Array(exits.length);
  for (const { memory } of group.members) if (memory.exit !== NONE) members[memory.exit]++;
  const backlog = group.members[0].memory.ledger
    .demand(exits.length)
    .map((agents, exit) => Math.max(0, agents - members[exit] - (group.step - 1)));
  return { backlog, members };
}
