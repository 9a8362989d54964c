import { type Graph, NONE } from '../graph/graph.ts';
import { pathToRoot } from '../graph/walks.ts';
import { exitForest, type Queues } from './queues.ts';
import { FREE, SEEN, STAY } from './timelines.ts';
import type { Trips } from './trips.ts';
import type { Workspace } from './workspace.ts';

const SLICE = 2000;

/** A vertex of the cut. It lets one agent through in each of its steps. */
export interface Gate {
  readonly vertex: number;
  /** Ascending. */
  readonly steps: readonly number[];
}

/**
 * Why nobody can be faster. To be out by `deadline`, each of `agents` has to stand on a gate in one
 * of that gate's steps. There are only `capacity` such places, which is fewer than the agents.
 */
export interface Bottleneck {
  /** With 'distance', one agent is too far from every exit, and there are no gates. */
  readonly kind: 'distance' | 'capacity';
  /** OPT - 1. */
  readonly deadline: number;
  /** The starts of the agents behind the cut. */
  readonly agents: Int32Array;
  readonly capacity: number;
  /** The busiest first. */
  readonly gates: readonly Gate[];
  /** To draw: the vertices behind the gates or, with 'distance', a shortest way out in order. */
  readonly region: Int32Array;
}

/** The proof that a complete flow, which takes `opt` steps, cannot be bettered. */
export function* findBottleneck(
  space: Workspace,
  trips: Trips,
  opt: number,
): Generator<void, Bottleneck> {
  const deadline = opt - 1;
  const far = longWayOut(space.graph, trips.start, deadline);
  if (far) return far;
  yield* markSinkSide(space, trips, deadline);
  const behind: number[] = [];
  const steps = new Map<number, number[]>();
  for (const [trip, start] of trips.start.entries()) {
    if (space.outlook.earliest[start] > 0) continue;
    const [vertex, step] = crossingOf(space, start);
    if (step > 0) behind.push(start);
    if (step === 0 || trips.arrival[trip] > deadline) continue;
    if (!steps.get(vertex)?.push(step)) steps.set(vertex, [step]);
  }
  const gates = Array.from(steps, ([vertex, list]) => ({
    vertex,
    steps: list.sort((a, b) => a - b),
  })).sort(busiestFirst);
  const capacity = gates.reduce((sum, gate) => sum + gate.steps.length, 0);
  const cut = { deadline, agents: Int32Array.from(behind).sort(), capacity, gates };
  return { kind: 'capacity', ...cut, region: regionBehind(space.graph, cut) };
}

function busiestFirst(a: Gate, b: Gate): number {
  return b.steps.length - a.steps.length || a.vertex - b.vertex;
}

/** The proof by distance, if somebody is too far from every exit to be out by the deadline. */
export function longWayOut(
  graph: Graph,
  starts: Iterable<number>,
  deadline: number,
): Bottleneck | undefined {
  const { depth, parent } = exitForest(graph);
  const far = Array.from(starts).find((start) => depth[start] > deadline);
  if (far === undefined) return undefined;
  const [agents, region] = [Int32Array.of(far), Int32Array.from(pathToRoot(parent, far))];
  return { kind: 'distance', deadline, agents, capacity: 0, gates: [], region };
}

/** The proof for optimal queues: those who leave without a gap at the very end have no other exit. */
export function cutAtExit(graph: Graph, { starts, arrivals, steps }: Queues): Bottleneck {
  const { depth, root } = exitForest(graph);
  const behind: number[] = [];
  const gates: Gate[] = [];
  for (const [last, arrival] of arrivals.entries()) {
    if (arrival < steps) continue;
    let first = last;
    for (; depth[starts[first]] < arrivals[first]; first--) behind.push(starts[first]);
    behind.push(starts[first]);
    gates.push({ vertex: root[starts[last]], steps: arrivals.slice(first, last) });
  }
  gates.sort(busiestFirst);
  const agents = Int32Array.from(behind).sort();
  const cut = { deadline: steps - 1, agents, capacity: behind.length - gates.length, gates };
  return { kind: 'capacity', ...cut, region: regionBehind(graph, cut) };
}

/**
 * The far side of the cut is what the last agents cannot reach even in the outlook, and what leads
 * to an exit's unused step. Searches from those steps all fail, and leave it marked.
 */
function* markSinkSide(space: Workspace, trips: Trips, deadline: number): Generator<void, void> {
  const { timelines, outlook, search } = space;
  const asOfDeadline = trips.exit.map((exit, trip) =>
    trips.arrival[trip] > deadline ? NONE : exit,
  );
  yield* outlook.survey({ ...trips, exit: asOfDeadline }, deadline);
  timelines.clearMarks();
  for (const exit of outlook.exitsInReach()) {
    for (let step = deadline; step >= outlook.earliest[exit]; step--) {
      if (timelines.nextAt(exit, step) !== FREE) continue;
      search.begin(trips, exit, step);
      while (!search.advance(SLICE)) yield;
    }
    yield;
  }
}

/** The last vertex and step of a route before the marks begin. */
function crossingOf({ timelines }: Workspace, start: number): [number, number] {
  const stays = timelines.staysFrom(start);
  for (let i = stays.length - STAY; i >= 0; i -= STAY) {
    const seen = timelines.spells[timelines.at(stays[i], stays[i + 1]) + SEEN];
    if (seen > stays[i + 1]) return [stays[i], seen - 1];
  }
  return [start, 0];
}

/** Where the agents can walk without touching a gate, and still be in time. */
function regionBehind(graph: Graph, cut: Omit<Bottleneck, 'kind' | 'region'>): Int32Array {
  const { depth } = exitForest(graph);
  const steps = new Int32Array(graph.size).fill(NONE);
  for (const { vertex } of cut.gates) steps[vertex] = cut.deadline;
  const region = [...cut.agents].filter((start) => steps[start] === NONE);
  for (const start of region) steps[start] = 0;
  for (const u of region) {
    for (let e = graph.offsets[u]; e < graph.offsets[u + 1]; e++) {
      const v = graph.adjacent[e];
      if (steps[v] !== NONE || steps[u] + 1 + depth[v] > cut.deadline) continue;
      steps[v] = steps[u] + 1;
      region.push(v);
    }
  }
  return Int32Array.from(region).sort();
}
