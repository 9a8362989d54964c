import { type Graph, NONE } from '../../graph/graph.ts';
import type { Sliced } from '../../sliced.ts';
import { FOREVER, FREE, OUT, type Timelines, UNROUTED } from '../timelines.ts';
import type { Workspace } from '../workspace.ts';
import type { Lanes } from './lanes.ts';

/** Vertices between two pauses. */
const SLICE = 20_000;

/**
 * Sets all agents with no route walking at once, each along any lane that has a crossing left, and
 * writes their moves into the timelines. They keep behind the routes that are there already.
 */
export class Stream {
  private readonly graph: Graph;
  private readonly timelines: Timelines;
  /** For each vertex: the step in which its walker came, or NONE if it has none. */
  private readonly since: Int32Array;
  /** For each vertex, the first step in which a walker may enter. */
  private readonly opens: Int32Array;
  private step = 0;

  constructor(
    { graph, timelines }: Workspace,
    private readonly lanes: Lanes,
    starts: Int32Array,
  ) {
    this.graph = graph;
    this.timelines = timelines;
    this.since = new Int32Array(graph.size).fill(NONE);
    for (const start of starts) {
      this.since[start] = 0;
      timelines.set(start, 0, FOREVER, FREE);
    }
    this.opens = this.since.map((_, v) => timelines.lastChange(v));
  }

  /** Those who are still inside after the last step end on an UNROUTED spell, wherever they are. */
  *walkThrough(last: number): Sliced<void> {
    const { since, timelines } = this;
    for (this.step = 1; this.step <= last; this.step++) {
      for (let first = 0; first < since.length; first += SLICE) {
        this.moveOn(first, Math.min(since.length, first + SLICE));
        yield;
      }
    }
    for (let v = 0; v < since.length; v++) {
      if (since[v] !== NONE) timelines.set(v, since[v], FOREVER, UNROUTED);
    }
  }

  /** Each walker on these vertices moves if it can, and the file behind it closes up. */
  private moveOn(first: number, end: number): void {
    const { adjacent } = this.graph;
    const { reverse } = this.lanes;
    for (let u = first; u < end; u++) {
      if (!this.mayMove(u)) continue;
      for (let edge = this.busiestOut(u); edge !== NONE; ) {
        const left = adjacent[reverse[edge]];
        this.cross(left, edge);
        edge = this.busiestIn(left);
      }
    }
  }

  private mayMove(vertex: number): boolean {
    return this.since[vertex] !== NONE && this.since[vertex] < this.step;
  }

  /** Of the edges to a vertex that is free, the one with the most crossings left. */
  private busiestOut(u: number): number {
    const { offsets, adjacent } = this.graph;
    const { crossings } = this.lanes;
    let best = NONE;
    for (let e = offsets[u], most = 0; e < offsets[u + 1]; e++) {
      const v = adjacent[e];
      if (crossings[e] <= most || this.since[v] !== NONE || this.opens[v] > this.step) continue;
      best = e;
      most = crossings[e];
    }
    return best;
  }

  /** The same for the edges that bring a walker here. */
  private busiestIn(v: number): number {
    const { offsets, adjacent } = this.graph;
    const { crossings, reverse } = this.lanes;
    let best = NONE;
    for (let e = offsets[v], most = 0; e < offsets[v + 1]; e++) {
      if (-crossings[e] <= most || !this.mayMove(adjacent[e])) continue;
      best = reverse[e];
      most = -crossings[e];
    }
    return best;
  }

  private cross(from: number, edge: number): void {
    const { since, step, timelines } = this;
    const { crossings, reverse } = this.lanes;
    const to = this.graph.adjacent[edge];
    crossings[edge]--;
    crossings[reverse[edge]]++;
    timelines.set(from, since[from], step - 1, to);
    since[from] = NONE;
    if (!this.graph.isExit[to]) since[to] = step;
    else {
      timelines.set(to, step, step, OUT);
      this.opens[to] = step + 1;
    }
  }
}
