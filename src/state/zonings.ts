import type { Scenario } from '../core/graph/scenario.ts';
import { Lane } from '../worker/lane.ts';
import type { Zones } from '../worker/map-jobs.ts';

export type { Zones };

export const surveyor = new Lane();
const known = new WeakMap<Scenario, Map<number, Promise<Zones>>>();

/** The zoning for B with its zone graph's edges, computed once for each scenario. */
export function zoningOf(scenario: Scenario, B: number): Promise<Zones> {
  const byB = known.get(scenario) ?? new Map<number, Promise<Zones>>();
  known.set(scenario, byB);
  let zones = byB.get(B);
  if (!zones) {
    zones = surveyor.call((jobs) => jobs.zones(scenario, B));
    zones.catch(() => byB.delete(B));
    byB.set(B, zones);
  }
  return zones;
}
