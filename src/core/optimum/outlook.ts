import { type Graph, NONE } from '../graph/graph.ts';
import { type Hops, hopsOf } from '../graph/hops.ts';
import { IntList } from '../int-list.ts';
import { LevelCopies } from './level-copies.ts';
import { type ExitForest, exitForest } from './queues.ts';
import { FOREVER } from './timelines.ts';
import type { Trips } from './trips.ts';

/** Labels between two pauses. */
const SLICE = 100_000;

/**
 * A cheap forecast for the path search: where could a spare agent be, and how soon? It pretends that
 * agents can walk through each other, so that only the turns at the exits are scarce.
 *
 * Agents with no route are spare, on level 0. If a spare agent can be at an exit in time for another
 * agent's turn, it could take that turn, so the other is spare too, on the next level:
 *
 *     a b X c . X     a has no route; b leaves by the first X in step 1, and c in step 2
 *     0 1 2           level 0: the steps that a needs. It is in time for c's turn
 *         1 0 1 2     level 1: so c could be at the second X in step 2
 *
 * The search tries low levels first, and skips what the outlook rules out: that stays impossible as
 * the flow grows. docs/optimum.md works this example through.
 */
export class Outlook {
  /** No augmenting path is on a vertex before this step. */
  readonly earliest: Int32Array;
  readonly levels: LevelCopies;
  /** What the last survey cost: how often it labelled a vertex with a sooner step. */
  size = 0;
  /** The vertices that the level at hand has labelled, as a queue for its breadth-first search. */
  private readonly queue: Int32Array;
  private queued = 0;
  /** The trips that are on no level yet. */
  private readonly bound = new IntList();
  private readonly labelledExits = new IntList();
  private readonly edges: Hops;
  private readonly forest: ExitForest;

  constructor(graph: Graph) {
    this.levels = new LevelCopies(graph.size);
    this.earliest = this.levels.earliest;
    this.queue = new Int32Array(graph.size);
    this.edges = hopsOf(graph);
    this.forest = exitForest(graph);
  }

  /** Starts afresh, and looks only at walks that reach an exit within `limit` steps. */
  *survey(trips: Trips, limit: number): Generator<void, void> {
    this.clear(trips.start.length);
    for (let pause = SLICE; this.setFree(trips); ) {
      for (let first = 0, step = 1; first < this.queued; step++) {
        first = this.spread(first, step, limit);
        if (this.size + first < pause) continue;
        pause += SLICE;
        yield;
      }
      this.levels.keep({ items: this.queue, length: this.queued });
      this.size += this.queued;
      this.queued = 0;
    }
  }

  /** In the order of their last labels. */
  exitsInReach(): number[] {
    return [...new Set(this.labelledExits.view().toReversed())].reverse();
  }

  private clear(agents: number): void {
    const { bound } = this;
    // A survey may have been given up in the middle of a level.
    for (; this.queued > 0; this.queued--) this.earliest[this.queue[this.queued - 1]] = FOREVER;
    this.levels.clear();
    this.size = this.labelledExits.length = bound.length = 0;
    bound.extend(agents);
    for (let trip = 0; trip < agents; trip++) bound.items[trip] = trip;
  }

  /** Begins a level with the starts of those who are spare by now. Tells whether there are any. */
  private setFree({ start, exit, arrival }: Trips): boolean {
    const { earliest, queue } = this;
    const { items, length } = this.bound;
    let free = 0;
    for (let i = 0; i < length; i++) {
      const trip = items[i];
      if (exit[trip] !== NONE && arrival[trip] < earliest[exit[trip]]) items[i - free] = trip;
      else {
        queue[free++] = start[trip];
        earliest[start[trip]] = 0;
      }
    }
    this.bound.length -= free;
    this.queued = free;
    return free > 0;
  }

  /** Takes the search one step further, from the queue's index `from`. Gives where to go on. */
  private spread(from: number, step: number, limit: number): number {
    const { earliest, queue, queued } = this;
    const { depth, height } = this.forest;
    const { first, hops } = this.edges;
    const left = limit - step;
    // While every vertex is near enough to an exit, the depths need not be read.
    const isEarly = height <= left;
    let count = queued;
    for (let next = from; next < queued; next++) {
      const u = queue[next];
      const list = first[u];
      if (list < 0) {
        this.labelledExits.push(u);
        continue;
      }
      // Four at a time, so the processor learns each direction apart. A hop of 0 finds nothing new.
      for (let i = list; hops[i] !== 0; i += 4) {
        let v = u + hops[i];
        if (step < earliest[v] && (isEarly || depth[v] <= left)) {
          earliest[v] = step;
          queue[count++] = v;
        }
        v = u + hops[i + 1];
        if (step < earliest[v] && (isEarly || depth[v] <= left)) {
          earliest[v] = step;
          queue[count++] = v;
        }
        v = u + hops[i + 2];
        if (step < earliest[v] && (isEarly || depth[v] <= left)) {
          earliest[v] = step;
          queue[count++] = v;
        }
        v = u + hops[i + 3];
        if (step < earliest[v] && (isEarly || depth[v] <= left)) {
          earliest[v] = step;
          queue[count++] = v;
        }
      }
    }
    this.queued = count;
    return queued;
  }
}
