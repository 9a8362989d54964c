import type { Agent, Group } from '../../engine/strategy.ts';
import type { Moment } from '../../engine/timetable.ts';
import { type Graph, NONE } from '../../graph/graph.ts';
import type { Waiting } from '../climb.ts';
import type { Zoning } from './partition.ts';
import { Trail } from './trail.ts';

/** An agent's part in its zone's exclusive strategy. */
export interface Part {
  /** The ids of the agents that gathered. One list, shared by them and never changed. */
  readonly team: readonly number[];
  /** Its planned vertex after each step of the walk, from its homebase. */
  readonly route: Int32Array;
  /** Whether the plan gets the whole team out, as every plan does once B >= OPT. */
  readonly isComplete: boolean;
  /** The index in `route` of where it stands. */
  reached: number;
  hasSkipped: boolean;
}

export interface Memory extends Waiting {
  /** Where it stands between its phases. */
  home: number;
  readonly trail: Trail;
  /** Whether its zone has a root to gather at. If not, the zone is self-sufficient. */
  gathers: boolean;
  /** Whether every vertex from it to the root is held. */
  settled: boolean;
  /** Only during its own phase. An agent with no part is idle, and may be skipped. */
  part: Part | undefined;
}

export function freshMemory(home: number): Memory {
  return {
    home,
    trail: new Trail(),
    gathers: false,
    settled: false,
    part: undefined,
    waitsFor: NONE,
  };
}

export type Member = Agent<Memory>;

/** What a procedure has to go on in one step: public knowledge, and one group. */
export interface Turn {
  readonly graph: Graph;
  readonly zoning: Zoning;
  readonly moment: Moment;
  readonly group: Group<Memory>;
}
