import { exitDistances } from '../graph/distances.ts';
import { type Graph, NONE } from '../graph/graph.ts';
import { IntList } from '../int-list.ts';
import { checkMemory } from './memory.ts';
import { FOREVER, type Trip } from './timelines.ts';

/** A label is four integers: "with `LEVEL` exchanges, somebody can be on `VERTEX` by `STEP`". */
const [VERTEX, STEP, LEVEL, PREVIOUS, STRIDE] = [0, 1, 2, 3, 4];

const SLICE = 50_000 * STRIDE;

/** Ranks order by level first. Longer distances than this count as equal. */
export const RANKS_A_LEVEL = 2 ** 16;

/**
 * Where one more agent could be and when, if only exits were ever in the way. Level 0 are the
 * unrouted agents. One who can be at an exit in time for a routed agent's turn sets that agent
 * free, on the next level. What the outlook rules out stays impossible as the flow grows.
 */
export class Outlook {
  /** No augmenting path is on a vertex before this step. */
  readonly earliest: Int32Array;
  private readonly lastLabel: Int32Array;
  /** In the order of a breadth-first search, so they are its queue too. */
  private readonly labels = new IntList(checkMemory);
  private readonly graph: Graph;

  constructor(graph: Graph) {
    this.graph = graph;
    this.earliest = new Int32Array(graph.size).fill(FOREVER);
    this.lastLabel = new Int32Array(graph.size).fill(NONE);
  }

  /** The number of labels, which is what the last survey cost. */
  get size(): number {
    return this.labels.length / STRIDE;
  }

  /** Starts afresh, and looks only at walks that reach an exit within `limit` steps. */
  *survey(trips: readonly Trip[], limit: number): Generator<void, void> {
    const { earliest, lastLabel } = this;
    const labels = this.labels.items;
    for (let label = 0; label < this.labels.length; label += STRIDE) {
      earliest[labels[label + VERTEX]] = FOREVER;
      lastLabel[labels[label + VERTEX]] = NONE;
    }
    this.labels.length = 0;
    for (let level = 0, bound = trips; ; level++) {
      const first = this.labels.length;
      bound = bound.filter(({ start, exit, arrival }) => {
        if (exit !== NONE && arrival < earliest[exit]) return true;
        this.add(start, 0, level);
        return false;
      });
      if (this.labels.length === first) return;
      for (let label = first; label < this.labels.length; ) {
        label = this.spread(label, limit);
        if (this.labels.length > SLICE) yield;
      }
    }
  }

  exitsInReach(): number[] {
    const exits: number[] = [];
    for (let label = 0; label < this.labels.length; label += STRIDE) {
      const vertex = this.labels.items[label + VERTEX];
      if (this.graph.isExit[vertex] && this.lastLabel[vertex] === label) exits.push(vertex);
    }
    return exits;
  }

  /** The lowest level that can be on `vertex` by `step`, then how far away it is. Lower is better. */
  rank(vertex: number, step: number): number {
    const labels = this.labels.items;
    let label = this.lastLabel[vertex];
    if (label === NONE) return FOREVER;
    for (let other = labels[label + PREVIOUS]; other !== NONE; other = labels[other + PREVIOUS]) {
      if (labels[other + STEP] > step) break;
      label = other;
    }
    const distance = Math.min(labels[label + STEP], RANKS_A_LEVEL - 1);
    return labels[label + LEVEL] * RANKS_A_LEVEL + distance;
  }

  /** Goes on with the search for one slice, and gives the label at which it stopped. */
  private spread(first: number, limit: number): number {
    const { offsets, adjacent, isExit } = this.graph;
    const { earliest } = this;
    const toExit = exitDistances(this.graph);
    const level = this.labels.items[first + LEVEL];
    let label = first;
    for (; label < this.labels.length && label < first + SLICE; label += STRIDE) {
      const u = this.labels.items[label + VERTEX];
      const step = this.labels.items[label + STEP] + 1;
      if (isExit[u]) continue;
      for (let e = offsets[u], end = offsets[u + 1]; e < end; e++) {
        const v = adjacent[e];
        if (step < earliest[v] && step + toExit[v] <= limit) this.add(v, step, level);
      }
    }
    return label;
  }

  private add(vertex: number, step: number, level: number): void {
    const label = this.labels.extend(STRIDE);
    const { items } = this.labels;
    items[label + VERTEX] = vertex;
    items[label + STEP] = step;
    items[label + LEVEL] = level;
    items[label + PREVIOUS] = this.lastLabel[vertex];
    this.lastLabel[vertex] = label;
    this.earliest[vertex] = step;
  }
}
