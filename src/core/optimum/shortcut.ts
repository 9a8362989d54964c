import { type Hops, listAt } from '../graph/hops.ts';
import { Heap } from '../heap.ts';
import { IntList } from '../int-list.ts';
import type { Ball } from './ball.ts';
import {
  FREE,
  NEXT,
  OUT,
  type Spell,
  type Stays,
  type Timelines,
  TO,
  UNTOUCHED,
} from './timelines.ts';

/** The search gives up after this many states for each move that is allowed. */
const EFFORT = 20;

/** A way into the free SPELL of a VERTEX, by STEP at the earliest. Like a spell, it is the index of its integers. */
type Entry = number;
const VERTEX = 0;
const SPELL = 1;
const STEP = 2;
const MOVES = 3;
const PARENT = 4;
const STRIDE = 5;

/** A* over the free spells, for one agent's route with the fewest moves. The ball must be round its exit. */
export class Shortcut {
  private readonly entries = new IntList();
  private readonly open = new Heap();
  private goal = { exit: 0, arrival: 0, allowed: 0 };

  constructor(
    private readonly edges: Hops,
    private readonly timelines: Timelines,
    private readonly ball: Ball,
  ) {}

  /** A route that enters the exit in step `arrival`, if there is one with at most `allowed` moves. */
  find(start: number, exit: number, arrival: number, allowed: number): Stays | undefined {
    const { entries, open } = this;
    const enteredBy = new Map<number, number>();
    this.goal = { exit, arrival, allowed };
    entries.length = open.size = 0;
    open.push(this.add(start, this.timelines.at(start, 0), 0, -1), 0);
    while (open.size > 0 && enteredBy.size < EFFORT * allowed) {
      const entry = open.pop();
      const { items } = entries;
      if (items[entry + VERTEX] === exit) return this.justInTime(entry);
      const spell = items[entry + SPELL];
      const key = spell === UNTOUCHED ? ~items[entry + VERTEX] : spell;
      if (items[entry + STEP] >= (enteredBy.get(key) ?? arrival + 1)) continue;
      enteredBy.set(key, items[entry + STEP]);
      this.expand(entry);
    }
    return undefined;
  }

  private expand(entry: Entry): void {
    const { timelines, ball } = this;
    const { first, hops } = this.edges;
    const { exit, arrival, allowed } = this.goal;
    const { items } = this.entries;
    const u = items[entry + VERTEX];
    const moves = items[entry + MOVES] + 1;
    const latest = timelines.spells[items[entry + SPELL] + TO] + 1;
    for (let i = listAt(first[u]); hops[i] !== 0; i++) {
      const v = u + hops[i];
      const left = ball.atLeast(v);
      if (moves + left > allowed || (first[v] < 0 && v !== exit)) continue;
      // The rank bounds the moves of the whole route. Ties go to the entry with less left.
      const rank = (moves + left) * (allowed + 1) + left;
      const last = Math.min(latest, arrival - left);
      for (let step = left === 0 ? arrival : items[entry + STEP] + 1; step <= last; ) {
        const spell = timelines.at(v, step);
        const { spells } = timelines;
        if (spells[spell + NEXT] === FREE) this.open.push(this.add(v, spell, step, entry), rank);
        step = spells[spell + TO] + 1;
      }
    }
  }

  private add(vertex: number, spell: Spell, step: number, parent: Entry): Entry {
    const entry = this.entries.extend(STRIDE);
    const { items } = this.entries;
    items[entry + VERTEX] = vertex;
    items[entry + SPELL] = spell;
    items[entry + STEP] = step;
    items[entry + MOVES] = parent < 0 ? 0 : items[parent + MOVES] + 1;
    items[entry + PARENT] = parent;
    return entry;
  }

  /** Makes each move as late as it can be, which leaves the most room for the others. */
  private justInTime(arrival: Entry): Stays {
    const { items } = this.entries;
    const { spells } = this.timelines;
    const stays: Stays = [];
    let to = items[arrival + STEP];
    for (let entry = arrival, next = OUT; entry >= 0; entry = items[entry + PARENT]) {
      const parent = items[entry + PARENT];
      const from = parent < 0 ? 0 : Math.min(to, spells[items[parent + SPELL] + TO] + 1);
      stays.push(items[entry + VERTEX], from, to, next);
      to = from - 1;
      next = items[entry + VERTEX];
    }
    return stays;
  }
}
