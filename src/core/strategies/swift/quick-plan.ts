import { distancesFrom, UNREACHABLE } from '../../graph/distances.ts';
import { type Graph, oncePerGraph } from '../../graph/graph.ts';
import { Heap } from '../../heap.ts';
import { type Itinerary, Pacer } from '../../optimum/pacer.ts';
import { FOREVER } from '../../optimum/timelines.ts';

/** The distances from every exit to every vertex may be this many integers: 128 MB. */
const MAX_DISTANCES = 2 ** 25;
/** An exit takes more members than are bound for it already only if that saves this many steps. */
const RELUCTANCE = 12;
/** News of far exits is old. A backlog is believed to this share, and grows with the way there. */
const TRUST = 0.9;
const BACKLOG_AN_EDGE = 0.2;

const toolsOf = oncePerGraph((graph) => ({
  pacer: new Pacer(graph),
  distances: Array.from(graph.exits, (exit) => distancesFrom(graph, [exit])),
}));

/** With one exit the optimum is as quick to find, and with too many their distances take too much room. */
export function allowsQuickPlans({ exits, size }: Graph): boolean {
  return exits.length > 1 && exits.length * size <= MAX_DISTANCES;
}

/** What a group knows of each exit, by its index in `graph.exits`. */
export interface Demand {
  /** For how many more steps agents outside the group will need it. */
  readonly backlog: Int32Array;
  /** How many members are bound for it. */
  readonly members: Int32Array;
}

export interface QuickPlan {
  readonly itineraries: Itinerary[];
  /** How many steps it would take if nothing but the backlogs held the members up. */
  readonly unhindered: number;
  /** No plan at all takes fewer steps. */
  readonly atLeast: number;
}

/** The members as one exit sees them: nearest first. */
class Line {
  /** The distance of the nearest. */
  readonly gap: number;
  /** How many of them the exit is to take. */
  share = 0;
  /** The step in which it has taken the last so far. */
  clock = 0;
  /** Indices into the starts. Most exits never need them. */
  private sorted: Int32Array | undefined;
  private passed = 0;

  constructor(
    readonly distance: Int32Array,
    private readonly starts: Int32Array,
  ) {
    let gap = UNREACHABLE;
    for (let i = 0; i < starts.length; i++) gap = Math.min(gap, distance[starts[i]]);
    this.gap = gap;
  }

  /** The index of the nearest start that no exit has taken. */
  front(isTaken: Uint8Array): number {
    this.sorted ??= this.sort();
    while (isTaken[this.sorted[this.passed]]) this.passed++;
    return this.sorted[this.passed];
  }

  private sort(): Int32Array {
    const { distance, starts } = this;
    const count = starts.length;
    const keys = new Float64Array(count);
    for (let i = 0; i < count; i++) keys[i] = distance[starts[i]] * count + i;
    keys.sort();
    const sorted = new Int32Array(count);
    for (let i = 0; i < count; i++) sorted[i] = keys[i] - Math.floor(keys[i] / count) * count;
    return sorted;
  }

  rewind(): void {
    this.passed = this.clock = 0;
  }
}

/**
 * Legal routes for a crowd, at a small part of the cost of its optimum: share the members out among
 * the exits as if only exits were ever in the way, and send each along a shortest path.
 */
export function quickPlan(graph: Graph, places: readonly number[], demand: Demand): QuickPlan {
  const starts = new Int32Array(places);
  const { pacer, distances } = toolsOf(graph);
  const lines = distances.map((distance) => new Line(distance, starts));
  shareOut(lines, starts, demand);
  const unhindered = lines.reduce((most, line) => Math.max(most, line.share && line.clock), 0);
  pacer.begin(starts);
  pacer.approachNearest(send(pacer, lines, starts), FOREVER);
  return {
    itineraries: pacer.itineraries(),
    unhindered,
    atLeast: fewestSteps(lines, starts.length),
  };
}

/** Again and again, the exit that can take one more soonest takes its nearest member. */
function shareOut(lines: readonly Line[], starts: Int32Array, demand: Demand): void {
  const isTaken = new Uint8Array(starts.length);
  const offers = new Heap();
  const offer = (exit: number, distance: number): number => {
    const isBeyond = lines[exit].share === demand.members[exit];
    return Math.max(lines[exit].clock + 1, distance) + (isBeyond ? RELUCTANCE : 0);
  };
  for (const [exit, line] of lines.entries()) {
    line.clock = Math.floor(TRUST * demand.backlog[exit] + BACKLOG_AN_EDGE * line.gap);
    offers.push(exit, offer(exit, line.gap));
  }
  for (let left = starts.length; left > 0; ) {
    const promised = offers.lowestRank;
    const exit = offers.pop();
    const line = lines[exit];
    const member = line.front(isTaken);
    const distance = line.distance[starts[member]];
    const step = offer(exit, distance);
    // The offer is stale if another exit has taken the member that it was made for.
    if (step <= promised) {
      isTaken[member] = 1;
      line.clock = step;
      line.share++;
      left--;
    }
    offers.push(exit, step);
  }
}

/**
 * Each exit draws its share, and the member that must set out soonest goes first. An exit draws the
 * nearest who is left, so nobody who is still to be sent stands in the way. Gives those who are left
 * over, which happens where an exit finds that others have drawn all who can come to it.
 */
function send(pacer: Pacer, lines: readonly Line[], starts: Int32Array): number[] {
  const isTaken = new Uint8Array(starts.length);
  const turns = new Heap();
  lines.forEach((line, exit) => {
    line.rewind();
    if (line.share > 0) turns.push(exit, 0);
  });
  while (turns.size > 0) {
    const exit = turns.pop();
    const line = lines[exit];
    const member = line.front(isTaken);
    const distance = line.distance[starts[member]];
    if (distance === UNREACHABLE) continue;
    isTaken[member] = 1;
    pacer.approach(starts[member], FOREVER, line.distance);
    line.clock = Math.max(line.clock + 1, distance);
    if (--line.share > 0) turns.push(exit, line.clock + 1 - distance);
  }
  return [...starts.filter((_, member) => !isTaken[member])];
}

/** An exit takes nobody before its nearest member can be there, and then one in each step. */
function fewestSteps(lines: readonly Line[], members: number): number {
  const gaps = lines.map(({ gap }) => gap).sort((a, b) => a - b);
  let [steps, room] = [gaps[0] - 1, 0];
  for (let open = 0; room < members; room += open) {
    steps++;
    while (open < gaps.length && gaps[open] <= steps) open++;
  }
  return steps;
}
