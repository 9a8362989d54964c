import type { Frame } from '../../core/engine/replay.ts';
import { Role, type Scenario, verticesWith } from '../../core/graph/scenario.ts';

/** The lists of a scenario that every picture of it needs. */
export interface Roster {
  readonly exits: Int32Array;
  readonly homebases: Int32Array;
  /** Everyone idle at home. */
  readonly start: Frame;
}

const rosters = new WeakMap<Scenario, Roster>();

export function rosterOf(scenario: Scenario): Roster {
  const known = rosters.get(scenario);
  if (known) return known;
  const homebases = verticesWith(scenario, Role.Homebase);
  const activities = new Uint8Array(homebases.length);
  const start = { step: 0, from: homebases, to: homebases, activities, skips: [], out: 0 };
  const roster = { exits: verticesWith(scenario, Role.Exit), homebases, start };
  rosters.set(scenario, roster);
  return roster;
}
