import { type Graph, oncePerGraph } from '../graph/graph.ts';
import { type Bottleneck, findBottleneck } from './bottleneck.ts';
import { Flow } from './flow.ts';
import type { Route } from './pacer.ts';
import { queueUp } from './queues.ts';
import { routesOfFlow, routesOfQueues } from './routes.ts';
import { createWorkspace } from './workspace.ts';

export type { Bottleneck, Gate } from './bottleneck.ts';
export type { Route } from './pacer.ts';

export interface Optimum {
  readonly opt: number;
  /** How many are out after step 1, 2, ... */
  readonly curve: number[];
  /** In the order of the starts. Laid out when first read: they can be far larger than the rest. */
  readonly routes: Route[];
  readonly bottleneck: Bottleneck;
}

export interface Progress {
  readonly step: number;
  readonly out: number;
}

function toEnd<T>(work: Generator<unknown, T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

function* reporting<T>(flow: Flow, work: Generator<void, T>): Generator<Progress, T> {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    yield { step: flow.curve.length, out: flow.out };
  }
}

/** Finds an earliest-arrival schedule, pausing often so that the caller can report or give up. */
export function* searchOptimum(
  graph: Graph,
  starts: ArrayLike<number>,
): Generator<Progress, Optimum> {
  const request = { starts: Array.from(starts), horizon: Infinity };
  const space = createWorkspace(graph);
  const flow = new Flow(space, queueUp(graph, starts, Infinity), Infinity);
  yield* reporting(flow, flow.grow());
  const { curve, trips } = flow;
  const bottleneck = yield* reporting(flow, findBottleneck(space, trips, curve.length));
  let routes: Route[] | undefined;
  return {
    opt: curve.length,
    curve,
    bottleneck,
    get routes(): Route[] {
      routes ??= routesOfFlow(space, request, trips);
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
  const request = { starts: Array.from(starts), horizon };
  const space = plannerWorkspace(graph);
  const queues = queueUp(graph, request.starts, horizon);
  if (queues.isOptimal) return routesOfQueues(space, request, queues);
  const flow = new Flow(space, queues, horizon);
  toEnd(flow.grow());
  return routesOfFlow(space, request, flow.trips);
}
