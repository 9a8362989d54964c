import type { Agent } from '../../engine/strategy.ts';
import { NONE } from '../../graph/graph.ts';
import type { Itinerary } from '../../optimum/pacer.ts';
import { freshMusterMemory, type MusterMemory } from '../muster/memory.ts';
import { Ledger } from './ledger.ts';

/** An agent's route in the plan of the group that it last planned with. */
export interface Plan {
  /** The steps of the itinerary count from this one. */
  readonly start: number;
  readonly itinerary: Itinerary;
  /** The ids of that group. One list, shared by them and never changed. */
  readonly team: readonly number[];
  /** Whether it is that group's optimum, and not a quick plan. */
  readonly isOptimal: boolean;
  /** The team hears from all of its group in every step that is a multiple of this. */
  readonly silence: number;
  /** The index in `itinerary` of its next move, the step in which that is due, and where it leads. */
  next: number;
  due: number;
  to: number;
}

/** The step in which an itinerary ends, and the exit. */
export function endOf(itinerary: Itinerary): { step: number; exit: number } {
  return { step: itinerary[itinerary.length - 2], exit: itinerary[itinerary.length - 1] };
}

export interface SwiftMemory extends MusterMemory {
  /** L: a number that this agent knows OPT to be at least. It must never pass OPT. */
  lowerBound: number;
  /** Every move that it has made since step 1: the step and the vertex left, in turn. */
  readonly history: number[];
  /** During an undo, how much of `history` is still to be undone. */
  toUndo: number;
  plan: Plan | undefined;
  /** The index in `graph.exits` of the exit that it last chose, or NONE. */
  exit: number;
  ledger: Ledger;
}

export type SwiftAgent = Agent<SwiftMemory>;

export function freshSwiftMemory(homebase: number, lowerBound: number): SwiftMemory {
  // Not a spread, which V8 gives a hidden class for each object: every read would be slow.
  return Object.assign(freshMusterMemory(homebase), {
    lowerBound,
    history: [],
    toUndo: 0,
    plan: undefined,
    exit: NONE,
    ledger: Ledger.EMPTY,
  });
}
