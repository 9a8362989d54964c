import { exitDistances } from '../graph/distances.ts';
import { type Graph, NONE } from '../graph/graph.ts';
import { type Hops, hopsOf } from '../graph/hops.ts';
import { avoidingLeaves } from '../graph/leaves.ts';
import { IntList } from '../int-list.ts';
import { checkMemory } from './memory.ts';
import { FOREVER } from './timelines.ts';

/** `route[t]` is the vertex after step t. It ends on an exit, or at the horizon. */
export type Route = Int32Array;

/** A route without its waits: a step and the vertex entered in it, in turn, from step 0 and the start. */
export type Itinerary = Int32Array;

export function itineraryOf(route: Route): Itinerary {
  const itinerary = [0, route[0]];
  for (let t = 1; t < route.length; t++) if (route[t] !== route[t - 1]) itinerary.push(t, route[t]);
  return new Int32Array(itinerary);
}

/**
 * Takes moves one at a time, each onto an empty vertex, and gives each the earliest step that keeps
 * the order of visitors at every vertex. So agents set out at once and queue, and nobody is later.
 */
export class Pacer {
  private readonly isExit: Uint8Array;
  private readonly edges: Hops;
  private readonly toExit: Int32Array;
  private readonly occupant: Int32Array;
  /** The first step in which the next visitor may enter. */
  private readonly freeFrom: Int32Array;
  /** The step and the vertex entered, in turn. */
  private readonly moves = new IntList(checkMemory);
  /** For each stretch of `moves`, which is one agent's: the agent, and where the stretch begins. */
  private readonly stretches = new IntList(checkMemory);
  private starts = new Int32Array();
  /** For each agent, the step of its last move and the vertex entered. */
  private clocks = new Int32Array();
  private positions = new Int32Array();

  constructor(graph: Graph) {
    this.isExit = graph.isExit;
    this.edges = hopsOf(avoidingLeaves(graph));
    this.toExit = exitDistances(graph);
    this.occupant = new Int32Array(graph.size);
    this.freeFrom = new Int32Array(graph.size);
  }

  begin(starts: ArrayLike<number>): void {
    const { moves, freeFrom, occupant } = this;
    if (moves.length > freeFrom.length) freeFrom.fill(0);
    else {
      for (let i = 0; i < this.starts.length; i++) freeFrom[this.starts[i]] = 0;
      for (let i = 1; i < moves.length; i += 2) freeFrom[moves.items[i]] = 0;
    }
    moves.length = this.stretches.length = 0;
    this.starts = new Int32Array(starts);
    this.positions = this.starts.slice();
    this.clocks = new Int32Array(starts.length);
    for (let agent = 0; agent < starts.length; agent++) {
      occupant[this.starts[agent]] = agent;
      freeFrom[this.starts[agent]] = FOREVER;
    }
  }

  move(from: number, to: number): void {
    const { freeFrom, moves } = this;
    const agent = this.occupant[from];
    const step = Math.max(this.clocks[agent] + 1, freeFrom[to]);
    this.stretches.pushPair(agent, moves.length);
    moves.pushPair(step, to);
    freeFrom[from] = step;
    this.arrive(agent, to, step);
  }

  /** Walks the agent on `start` to the root of a forest. */
  climb(start: number, parent: Int32Array): void {
    const { freeFrom, moves } = this;
    const agent = this.occupant[start];
    this.stretches.pushPair(agent, moves.length);
    let u = start;
    let clock = this.clocks[agent];
    for (; parent[u] !== NONE; u = parent[u]) {
      freeFrom[u] = clock = Math.max(clock + 1, freeFrom[parent[u]]);
      moves.pushPair(clock, parent[u]);
    }
    this.arrive(agent, u, clock);
  }

  /** Walks the agent on `start` towards the exit that `distance` is from, behind all who have moved before. */
  approach(start: number, horizon: number, distance: Int32Array): void {
    const { first, hops } = this.edges;
    const { freeFrom, moves } = this;
    const agent = this.occupant[start];
    this.stretches.pushPair(agent, moves.length);
    let u = start;
    let clock = this.clocks[agent];
    while (clock < horizon && first[u] >= 0) {
      const here = distance[u];
      let best = NONE;
      let bestStep = horizon + 1;
      for (let i = first[u]; hops[i] !== 0 && bestStep > clock + 1; i++) {
        const v = u + hops[i];
        if (distance[v] >= here || (first[v] < 0 && distance[v] > 0)) continue;
        const step = Math.max(clock + 1, freeFrom[v]);
        if (step >= bestStep) continue;
        best = v;
        bestStep = step;
      }
      if (best === NONE) break;
      moves.pushPair(bestStep, best);
      freeFrom[u] = bestStep;
      u = best;
      clock = bestStep;
    }
    this.arrive(agent, u, clock);
  }

  /** Walks agents towards their nearest exits. The nearest go first, so none is in another's way. */
  approachNearest(starts: number[], horizon: number): void {
    starts.sort((u, v) => this.toExit[u] - this.toExit[v] || u - v);
    for (const start of starts) this.approach(start, horizon, this.toExit);
  }

  /** In the order of the starts. In a long queue they are far smaller than the routes. */
  itineraries(): Itinerary[] {
    const { items } = this.moves;
    const lengths = new Int32Array(this.starts.length).fill(2);
    this.forEachStretch((agent, from, to) => {
      lengths[agent] += to - from;
    });
    const itineraries = allocateRoutes(lengths);
    this.forEachStretch((agent, from, to) => {
      const itinerary = itineraries[agent];
      lengths[agent] -= to - from;
      for (let i = from, j = lengths[agent]; i < to; i++, j++) itinerary[j] = items[i];
    });
    for (let agent = 0; agent < lengths.length; agent++) itineraries[agent][1] = this.starts[agent];
    return itineraries;
  }

  /** In the order of the starts. Those who have not reached an exit wait until the horizon. */
  routes(horizon: number): Route[] {
    const { items } = this.moves;
    const ends = this.positions.map(
      (v, agent) => 1 + (this.isExit[v] ? this.clocks[agent] : horizon),
    );
    const routes = allocateRoutes(ends);
    // Each move fills its agent's route up to that agent's next move.
    this.forEachStretch((agent, from, to) => {
      const route = routes[agent];
      let t = ends[agent];
      for (let i = to - 2; i >= from; i -= 2) while (t > items[i]) route[--t] = items[i + 1];
      ends[agent] = t;
    });
    for (let agent = 0; agent < ends.length; agent++)
      routes[agent].fill(this.starts[agent], 0, ends[agent]);
    return routes;
  }

  private arrive(agent: number, vertex: number, step: number): void {
    this.clocks[agent] = step;
    this.positions[agent] = vertex;
    this.occupant[vertex] = agent;
    this.freeFrom[vertex] = this.isExit[vertex] ? step + 1 : FOREVER;
  }

  /** The latest first. */
  private forEachStretch(visit: (agent: number, from: number, to: number) => void): void {
    const { items, length } = this.stretches;
    for (let i = length - 2, to = this.moves.length; i >= 0; to = items[i + 1], i -= 2) {
      visit(items[i], items[i + 1], to);
    }
  }
}

/** Views of one buffer: allocating a buffer costs as much as planning a short route. */
function allocateRoutes(lengths: Int32Array): Route[] {
  const total = lengths.reduce((sum, length) => sum + length, 0);
  checkMemory(total * Int32Array.BYTES_PER_ELEMENT);
  const all = new Int32Array(total);
  if (lengths.length === 1) return [all];
  const routes: Route[] = [];
  for (let i = 0, offset = 0; i < lengths.length; offset += lengths[i++]) {
    routes.push(all.subarray(offset, offset + lengths[i]));
  }
  return routes;
}
