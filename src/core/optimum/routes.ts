import { NONE } from '../graph/graph.ts';
import { IntList } from '../int-list.ts';
import { tripsOf } from './flow.ts';
import { checkMemory } from './memory.ts';
import type { Route } from './pacer.ts';
import { exitForest, type Queues } from './queues.ts';
import { straighten } from './straighten.ts';
import { NEXT, type Timelines, TO } from './timelines.ts';
import type { Trips } from './trips.ts';
import type { Workspace } from './workspace.ts';

/** What is asked of the planner. */
export interface Request {
  readonly starts: readonly number[];
  readonly horizon: number;
}

export function routesOfQueues(space: Workspace, request: Request, queues: Queues): Route[] {
  space.pacer.begin(request.starts);
  return finish(space, paceQueues(space, queues, request.horizon), request.horizon);
}

export function routesOfFlow(space: Workspace, request: Request, trips: Trips): Route[] {
  space.pacer.begin(request.starts);
  return finish(space, paceFlow(space, trips), request.horizon);
}

/** For a request with no horizon. */
export function routesOfWaves(
  space: Workspace,
  request: Request,
  waves: readonly Queues[],
): Route[] {
  space.pacer.begin(request.starts);
  for (const wave of waves) {
    if (wave.isOptimal) paceQueues(space, wave, Infinity);
    else paceFlow(space, tripsOf(space, wave, Infinity));
  }
  return space.pacer.routes(Infinity);
}

/** Hands the pacer the moves of those who are out by the horizon, and gives the other starts. */
function paceQueues({ graph, pacer }: Workspace, queues: Queues, horizon: number): number[] {
  const { parent } = exitForest(graph);
  const left: number[] = [];
  queues.starts.forEach((start, i) => {
    if (queues.arrivals[i] > horizon) left.push(start);
    else pacer.climb(start, parent);
  });
  return left;
}

/** The same for a flow. */
function paceFlow(space: Workspace, trips: Trips): number[] {
  straighten(space, trips);
  const { moves, ends } = movesByStep(space, trips);
  for (let step = 0; step < ends.length; step++) {
    makeInTurn(space, moves, step > 0 ? ends[step - 1] : 0, ends[step]);
  }
  return Array.from(trips.start.filter((_, trip) => trips.exit[trip] === NONE));
}

/** The start and the end of each move in turn, sorted by step, and the index at which each step ends. */
function movesByStep(
  { timelines }: Workspace,
  trips: Trips,
): { moves: Int32Array; ends: Int32Array } {
  const found = new IntList(checkMemory);
  const ends = new Int32Array(1 + trips.arrival.reduce((last, step) => Math.max(last, step), 0));
  for (const start of trips.start) listMoves(timelines, start, found);
  const { items, length } = found;
  for (let i = 0; i < length; i += 3) ends[items[i] + 1] += 2;
  for (let step = 1; step < ends.length; step++) ends[step] += ends[step - 1];
  const moves = new Int32Array(ends[ends.length - 1]);
  for (let i = 0; i < length; i += 3) {
    moves[ends[items[i]]++] = items[i + 1];
    moves[ends[items[i]]++] = items[i + 2];
  }
  return { moves, ends };
}

/** Adds each move of the route from `start`: the step before it, the vertex left, and the one entered. */
function listMoves(timelines: Timelines, start: number, moves: IntList): void {
  const { spells } = timelines;
  for (let vertex = start, spell = timelines.at(start, 0); spells[spell + NEXT] >= 0; ) {
    const i = moves.extend(3);
    const { items } = moves;
    items[i] = spells[spell + TO];
    items[i + 1] = vertex;
    items[i + 2] = vertex = spells[spell + NEXT];
    spell = timelines.at(vertex, items[i] + 1);
  }
}

/** Makes a step's moves with the head of each file first. Swaps and rotations change nothing. */
function makeInTurn(
  { heading, pacer }: Workspace,
  moves: Int32Array,
  first: number,
  end: number,
): void {
  for (let i = first; i < end; i += 2) heading[moves[i]] = moves[i + 1];
  const file: number[] = [];
  for (let i = first; i < end; i += 2) {
    let head = moves[i];
    let length = 0;
    while (heading[head] !== NONE) {
      const tail = head;
      head = heading[tail];
      heading[tail] = NONE;
      file[length++] = tail;
    }
    if (head === moves[i]) continue;
    for (; length > 0; head = file[length]) pacer.move(file[--length], head);
  }
}

/** No route crosses the start of an agent that is left, so these can simply follow the others. */
function finish({ pacer }: Workspace, left: number[], horizon: number): Route[] {
  pacer.approachNearest(left, horizon);
  return pacer.routes(horizon);
}
