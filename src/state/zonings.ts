import { haveSameMap, type Scenario } from '../core/graph/scenario.ts';
import { Lane } from '../worker/lane.ts';
import type { Zones } from '../worker/map-jobs.ts';

export type { Zones };

export const surveyor = new Lane();

type Survey = Map<number, Promise<Zones>>;
const surveys = new WeakMap<Scenario, Survey>();
let latest: Scenario | undefined;

/** Zones do not depend on the agents, so an edit that changes only those keeps its survey. */
export function surveyOf(scenario: Scenario): Survey {
  let survey = surveys.get(scenario);
  if (!survey) {
    survey = (latest && haveSameMap(latest, scenario) && surveys.get(latest)) || new Map();
    surveys.set(scenario, survey);
    latest = scenario;
  }
  return survey;
}

/** The zoning for B with its zone graph's edges. */
export function zoningOf(scenario: Scenario, B: number): Promise<Zones> {
  const byB = surveyOf(scenario);
  let zones = byB.get(B);
  if (!zones) {
    zones = surveyor.call((jobs) => jobs.zones(scenario, B));
    zones.catch(() => byB.delete(B));
    byB.set(B, zones);
  }
  return zones;
}
