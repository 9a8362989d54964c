import { type Graph, oncePerGraph } from '../graph/graph.ts';
import { type Sliced, toEnd } from '../sliced.ts';
import { type Bottleneck, findBottleneck } from './bottleneck.ts';
import { Flow, tripsOf } from './flow.ts';
import type { Route } from './pacer.ts';
import { type Progress, reporting } from './progress.ts';
import { queueUp } from './queues.ts';
import { type Request, routesOfFlow, routesOfQueues, routesOfWaves } from './routes.ts';
import { rush, rushPays } from './rush/rush.ts';
import { fitsOneFlow, searchWaves, wavesOf, wavesThatPay } from './waves.ts';
import { createWorkspace, type Workspace } from './workspace.ts';

export type { Bottleneck, Gate } from './bottleneck.ts';
export type { Route } from './pacer.ts';
export type { Progress } from './progress.ts';

export interface Schedule {
  readonly opt: number;
  /** How many are out after step 1, 2, ... */
  readonly curve: number[];
  /** In the order of the starts. Laid out when first read: they can be far larger than the rest. */
  readonly routes: Route[];
}

export interface Wish {
  /** Whether the routes will be read. They always can be, but for a great crowd that means a second search. */
  readonly routes?: boolean;
}

export interface Optimum extends Schedule {
  readonly bottleneck: Bottleneck;
}

/** Finds an earliest-arrival schedule, pausing often so that the caller can report or give up. */
export function* searchOptimum(
  graph: Graph,
  starts: ArrayLike<number>,
  wish: Wish = {},
): Generator<Progress, Optimum> {
  const { schedule, prove } = yield* search(graph, starts, wish);
  const done: Progress = { step: schedule.opt, out: starts.length };
  return Object.assign(schedule, { bottleneck: yield* reporting(prove(), () => done) });
}

/** The same without the proof, for a caller that would not show it. */
export function* searchSchedule(
  graph: Graph,
  starts: ArrayLike<number>,
  wish: Wish = {},
): Generator<Progress, Schedule> {
  return (yield* search(graph, starts, wish)).schedule;
}

/** `prove` must come before the routes are read, which changes the flow. */
function* search(
  graph: Graph,
  starts: ArrayLike<number>,
  wish: Wish,
): Generator<Progress, { schedule: Schedule; prove(): Sliced<Bottleneck> }> {
  const request = { starts: Array.from(starts), horizon: Infinity };
  const space = createWorkspace(graph);
  const queues = queueUp(graph, starts, Infinity);
  const waves = wavesThatPay(graph, queues);
  if (waves) {
    const { curve, prove } = yield* searchWaves(space, waves);
    return { schedule: scheduleOf(curve, () => plan(space, request)), prove };
  }
  const flow = new Flow(space, queues, Infinity);
  const { curve, trips } = flow;
  // A rush finds the same curve by other routes. Links replay the routes, so those are never a rush's.
  const rushes = !wish.routes && rushPays(graph, starts.length);
  const growth: Sliced<unknown> = rushes ? rush(space, flow) : flow.grow();
  yield* reporting(growth, () => ({ step: curve.length, out: flow.out }));
  const layOut = (): Route[] =>
    routesOfFlow(space, request, rushes ? tripsOf(space, queues, Infinity) : trips);
  return {
    schedule: scheduleOf(curve, layOut),
    prove: () => findBottleneck(space, trips, curve.length),
  };
}

function scheduleOf(curve: number[], layOut: () => Route[]): Schedule {
  let routes: Route[] | undefined;
  return {
    opt: curve.length,
    curve,
    get routes(): Route[] {
      routes ??= layOut();
      return routes;
    },
  };
}

export function solveOptimum(graph: Graph, starts: ArrayLike<number>): Optimum {
  return toEnd(searchOptimum(graph, starts));
}

const plannerWorkspace = oncePerGraph(createWorkspace);

/**
 * Jointly legal routes with as many out as is possible at each step up to the horizon. The others
 * walk towards exits. The result depends on the set of starts, and not on their order.
 */
export function planRoutes(graph: Graph, starts: ArrayLike<number>, horizon = Infinity): Route[] {
  return plan(plannerWorkspace(graph), { starts: Array.from(starts), horizon });
}

function plan(space: Workspace, request: Request): Route[] {
  const queues = queueUp(space.graph, request.starts, request.horizon);
  if (queues.isOptimal) return routesOfQueues(space, request, queues);
  if (request.horizon === Infinity && !fitsOneFlow(queues)) {
    return routesOfWaves(space, request, wavesOf(space.graph, queues));
  }
  return routesOfFlow(space, request, tripsOf(space, queues, request.horizon));
}
