import { exitDistances } from '../graph/distances.ts';
import { type Graph, NONE, neighbors } from '../graph/graph.ts';
import type { Bottleneck } from './bottleneck.ts';
import { walkOn } from './pace.ts';

export type { Bottleneck, Gate } from './bottleneck.ts';

/** `route[t]` is the vertex after step t. It ends on an exit, or at the horizon. */
export type Route = Int32Array;

export interface Optimum {
  readonly opt: number;
  /** How many are out after step 1, 2, ... */
  readonly curve: number[];
  /** In the order of the starts. */
  readonly routes: Route[];
  readonly bottleneck: Bottleneck;
}

export interface Progress {
  readonly step: number;
  readonly out: number;
}

/** A flow in the time-expanded graph. The cell of vertex v at step t is `t * size + v`. */
class Flow {
  readonly next = new Map<number, number>();
  readonly dead = new Set<number>();
  readonly waiting: Set<number>;
  readonly earliest = new Map<number, number>();
  readonly exits: number[] = [];
  step = 0;
  private rim: number[];

  constructor(
    readonly graph: Graph,
    readonly starts: number[],
  ) {
    this.waiting = new Set(starts);
    this.rim = [...starts].sort((a, b) => a - b);
    for (const v of starts) this.earliest.set(v, 0);
  }

  advance(): void {
    this.step++;
    const rim: number[] = [];
    for (const u of this.rim) {
      for (const v of neighbors(this.graph, u)) {
        if (this.earliest.has(v)) continue;
        this.earliest.set(v, this.step);
        (this.graph.isExit[v] ? this.exits : rim).push(v);
      }
    }
    this.rim = rim;
    for (const exit of this.exits) if (this.waiting.size > 0) this.augment(exit);
  }

  routes(): number[][] {
    return this.starts.map((start) => {
      const route: number[] = [];
      for (let c: number | undefined = start; c !== undefined; c = this.next.get(c)) {
        route.push(c % this.graph.size);
      }
      return route;
    });
  }

  private augment(exit: number): void {
    const { size, isExit } = this.graph;
    const sink = this.step * size + exit;
    const via = new Map<number, number>([[sink, NONE]]);
    for (const cell of via.keys()) {
      if (this.waiting.delete(cell % size)) {
        this.flip(cell, via);
        return;
      }
      const target = this.next.get(cell) ?? cell;
      const [v, t] = [target % size, Math.floor(target / size)];
      const options = [...neighbors(this.graph, v), v].map((u) => (t - 1) * size + u);
      for (const other of [...options, target]) {
        const u = other % size;
        if (other < 0 || isExit[u] || via.has(other) || this.dead.has(other)) continue;
        if ((this.earliest.get(u) ?? Infinity) <= other / size) via.set(other, cell);
      }
    }
    for (const cell of via.keys()) this.dead.add(cell);
  }

  private flip(first: number, via: Map<number, number>): void {
    const changes: [number, number][] = [];
    for (let c = first; via.get(c) !== NONE; c = via.get(c) as number) {
      const parent = via.get(c) as number;
      changes.push([c, this.next.get(parent) ?? parent]);
    }
    for (const [cell, target] of changes) {
      if (cell === target) this.next.delete(cell);
      else this.next.set(cell, target);
    }
    const { size } = this.graph;
    for (let c = first; c >= size; c -= size) this.next.set(c - size, c);
  }
}

function bottleneckOf(flow: Flow): Bottleneck {
  const { graph, starts } = flow;
  const deadline = flow.step - 1;
  const distance = exitDistances(graph);
  const far = starts.find((v) => distance[v] > deadline);
  if (far !== undefined) {
    const [agents, region] = [Int32Array.of(far), Int32Array.from(planRoutes(graph, [far])[0])];
    return { kind: 'distance', deadline, agents, capacity: 0, gates: [], region };
  }
  const before = new Flow(graph, starts);
  while (before.step < deadline) before.advance();
  const steps = new Map<number, number[]>();
  const behind = before.routes().filter((route) => !before.dead.has(route[0]));
  for (const route of behind.filter(({ length }) => length > 1)) {
    const t = route.findIndex((v, i) => graph.isExit[v] || before.dead.has(i * graph.size + v));
    steps.set(route[t], [...(steps.get(route[t]) ?? []), t]);
  }
  const gates = Array.from(steps, ([vertex, list]) => ({
    vertex,
    steps: list.sort((a, b) => a - b),
  })).sort((a, b) => b.steps.length - a.steps.length);
  const agents = Int32Array.from(behind, (route) => route[0]);
  const capacity = agents.length - before.waiting.size;
  return { kind: 'capacity', deadline, agents, capacity, gates, region: agents };
}

/** Finds an earliest-arrival schedule, pausing often so that the caller can report or give up. */
export function* searchOptimum(
  graph: Graph,
  starts: ArrayLike<number>,
): Generator<Progress, Optimum> {
  const flow = new Flow(graph, Array.from(starts));
  const curve: number[] = [];
  while (flow.waiting.size > 0) {
    flow.advance();
    curve.push(starts.length - flow.waiting.size);
    yield { step: flow.step, out: starts.length - flow.waiting.size };
  }
  const routes = flow.routes().map((route) => Int32Array.from(route));
  return { opt: flow.step, curve, routes, bottleneck: bottleneckOf(flow) };
}

export function solveOptimum(graph: Graph, starts: ArrayLike<number>): Optimum {
  const search = searchOptimum(graph, starts);
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

/** As many out as is possible at each step up to the horizon. The others walk towards exits. */
export function planRoutes(graph: Graph, starts: ArrayLike<number>, horizon = Infinity): Route[] {
  const flow = new Flow(graph, Array.from(starts));
  while (flow.waiting.size > 0 && flow.step < horizon) flow.advance();
  const routes = flow.routes();
  walkOn(graph, routes, horizon);
  return routes.map((route) => Int32Array.from(route));
}
