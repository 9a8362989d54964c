import { transfer } from 'comlink';
import { buildGraph } from '../core/graph/graph.ts';
import { findObstacle } from '../core/graph/instance.ts';
import { Role, type Scenario, verticesWith } from '../core/graph/scenario.ts';
import { type Optimum, searchOptimum, type Wish } from '../core/optimum/optimum.ts';
import { reportClock, toEndInSlices } from './pacing.ts';

export type Solution = Omit<Optimum, 'routes'>;

/** All routes end to end, since two arrays pass between threads far faster than one an agent. */
export interface PackedRoutes {
  readonly vertices: Int32Array;
  /** Route i lies from `offsets[i]` up to `offsets[i + 1] - 1`. */
  readonly offsets: Int32Array;
}

let solved: Optimum | undefined;

/**
 * `onRouted` hears now and then how many agents have a route. There is no solution if the job is
 * canceled, or if the scenario has an obstacle, which the run names.
 */
export async function solve(
  scenario: Scenario,
  onRouted: (agents: number) => Promise<void> | void,
  wish?: Wish,
): Promise<Solution | undefined> {
  solved = undefined;
  const graph = buildGraph(scenario);
  if (findObstacle(scenario, graph)) return undefined;
  const work = searchOptimum(graph, verticesWith(scenario, Role.Homebase), wish);
  const isDue = reportClock();
  const optimum = await toEndInSlices(work, ({ out }) => isDue() && onRouted(out));
  if (!optimum) return undefined;
  solved = optimum;
  return { opt: solved.opt, curve: solved.curve, bottleneck: solved.bottleneck };
}

/** Of the scenario that this worker solved last. */
export function routes(): PackedRoutes | undefined {
  if (!solved) return undefined;
  const { routes: each } = solved;
  const offsets = new Int32Array(each.length + 1);
  for (const [i, route] of each.entries()) offsets[i + 1] = offsets[i] + route.length;
  const vertices = new Int32Array(offsets[each.length]);
  for (const [i, route] of each.entries()) vertices.set(route, offsets[i]);
  return transfer({ vertices, offsets }, [vertices.buffer, offsets.buffer]);
}

export function unpackRoutes({ vertices, offsets }: PackedRoutes): Int32Array[] {
  return Array.from(offsets.subarray(1), (end, i) => vertices.subarray(offsets[i], end));
}
